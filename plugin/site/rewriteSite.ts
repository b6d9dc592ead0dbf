import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describeError, format } from '../diagnostics.ts';
import { bytesMentionUs, readPage } from '../html/encoding.ts';
import { isSectionPage } from '../html/sectionPages.ts';
import type { Options } from '../options.ts';
import { isTakenIn, outputOf } from './output.ts';
import { writeAtomically } from './writeAtomically.ts';

export interface Rewrite {
  options: Options;
  assetsDir?: string;
  /** Report, and write nothing. */
  isCheck?: boolean;
  /** Default: every HTML file in the folder. */
  files?: string[];
  /** Each gets a line that starts with its place. */
  onWarning(line: string): void;
  onError(line: string): void;
  onProgress?(done: number, total: number): void;
}

export interface Summary {
  pages: number;
  annotated: number;
  changed: number;
  sectionPages: number;
  warnings: number;
  failed: number;
}

function pagesIn(folder: string): string[] {
  return globSync('**/*.{html,htm}', {
    cwd: folder,
    dot: true,
    caseSensitiveMatch: false,
    // A link may lead out of the site.
    followSymbolicLinks: false,
    ignore: ['**/node_modules/**', '**/.git/**'],
  }).toSorted();
}

/** Rewrites a finished site in place. A page that fails is left as it was, and the rest go on. */
export function rewriteSite(folder: string, rewrite: Rewrite): Summary {
  const { options, assetsDir, isCheck, files = pagesIn(folder) } = rewrite;
  const summary = { pages: 0, annotated: 0, changed: 0, sectionPages: 0, warnings: 0, failed: 0 };
  const written = new Set<string>();
  const isTaken = (file: string) => written.has(file) || isTakenIn(folder, file);

  function rewritePage(file: string) {
    const bytes = readFileSync(join(folder, file));
    const isMentioned = bytesMentionUs(bytes);
    if (isMentioned && isSectionPage(readPage(bytes.subarray(0, 1 << 16)).text)) return;
    summary.pages++;
    if (!isMentioned) return;
    const { plan, diagnostics, page, added } = outputOf(bytes, file, {
      options,
      assetsDir,
      isTaken,
    });
    for (const diagnostic of diagnostics) rewrite.onWarning(format(diagnostic, file));
    summary.warnings += diagnostics.length;
    summary.annotated += Number(plan.isAnnotated);

    // The page goes last: once it is done, a later run takes all that it needs to be there.
    for (const [path, data] of added) {
      if (!isCheck && !written.has(path)) writeAtomically(join(folder, path), data);
      written.add(path);
    }
    if (page && !isCheck) writeAtomically(join(folder, file), page);
    summary.changed += Number(!!page);
    summary.sectionPages += plan.sectionPages.length;
  }

  files.forEach((file, index) => {
    try {
      rewritePage(file);
    } catch (error) {
      summary.failed++;
      rewrite.onError(describeError(error, file));
    }
    rewrite.onProgress?.(index + 1, files.length);
  });
  return summary;
}

/** For a generator's build: warns as it goes, and at the end throws for the pages that failed. */
export function rewriteOrThrow(folder: string, rewrite: Omit<Rewrite, 'onError'>): void {
  const errors: string[] = [];
  rewriteSite(folder, { ...rewrite, onError: (line) => errors.push(line) });
  if (errors.length) throw new Error(`midday: ${errors.join('\n')}`);
}
