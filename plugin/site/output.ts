import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readPage } from '../html/encoding.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { planPage, type PageContext, type PagePlan } from '../html/planPage.ts';
import { isSectionPage, refuseRivals } from '../html/sectionPages.ts';
import { urlBetween } from '../html/urls.ts';

export interface SiteContext extends Pick<PageContext, 'options' | 'components'> {
  /** The folder in the output that takes our scripts. */
  assetsDir?: string;
  /** Whether our scripts go in the page, and not in files. */
  isInline?: boolean;
  /** Whether the site has a file of its own at this path in the output. */
  isTaken(file: string): boolean;
}

export interface PageOutput {
  plan: PagePlan;
  diagnostics: Diagnostic[];
  /** Undefined if the page stays as it is. */
  page?: Buffer;
  /** The scripts and section pages that it needs, by their paths in the output. */
  added: Map<string, string | Buffer>;
}

/** Whether a folder has something at this path that is neither a plain folder nor a page of ours. */
export function isTakenIn(folder: string, file: string): boolean {
  const path = join(folder, file);
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return !stats.isDirectory();
    return !file.endsWith('.html') || !isSectionPage(readPage(readFileSync(path)).text);
  } catch {
    return false;
  }
}

/** Works out everything to write for the page at `file` in a site's output. */
export function outputOf(bytes: Buffer, file: string, context: SiteContext): PageOutput {
  const { text, size, insert, diagnostics } = readPage(bytes);
  const pathOf = (name: string) => posix.join(context.assetsDir ?? '', name);
  const plan = planPage(text, {
    ...context,
    file,
    size,
    scriptUrl: context.isInline
      ? undefined
      : ({ fileName }) => urlBetween(file, pathOf(fileName), context.options.base),
  });

  const added: PageOutput['added'] = new Map();
  for (const { fileName, code } of context.isInline ? [] : plan.scripts)
    added.set(pathOf(fileName), code);
  refuseRivals(plan.sectionPages, context.isTaken);
  let sectionPage: Buffer | undefined;
  for (const section of plan.sectionPages) {
    added.set(section.file, (sectionPage ??= insert([...plan.sectionHead, ...plan.insertions])));
  }
  return {
    plan,
    diagnostics: plan.isAnnotated ? [...diagnostics, ...plan.diagnostics] : plan.diagnostics,
    page: plan.insertions.length ? insert(plan.insertions) : undefined,
    added,
  };
}
