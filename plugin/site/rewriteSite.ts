import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { warningsFor, type PageCost } from '../compile/summary.ts';
import { sheetReader } from '../css/pageStyles.ts';
import { describeError, format } from '../diagnostics.ts';
import { bytesMentionUs, bytesSeemAnnotated } from '../html/encoding.ts';
import { tooLarge } from '../html/parse.ts';
import { MAX_BYTES } from '../limits.ts';
import type { SourceOf } from './authoredPlaces.ts';
import { closingLines, costOf } from './costs.ts';
import { createEarlierRun } from './earlierRun.ts';
import { compressedCopiesOf, isStale, PAGE, skipWarning, staleCopyWarning } from './leftUndone.ts';
import { isSectionFile, isTakenIn, outputOf, type SiteContext } from './output.ts';
import { chunksOf, entriesIn, textIn } from './siteFiles.ts';
import { isTemporary, writeAtomically } from './writeAtomically.ts';

export interface Rewrite extends Pick<
  SiteContext,
  'options' | 'assetsDir' | 'builtUrlOf' | 'pathOfUrl' | 'isUndoable'
> {
  /** Default: no file in the site is known to be the author's. */
  sourceOf?: SourceOf;
  /** Report, and write nothing. */
  isCheck?: boolean;
  /** Default: every file in the folder. */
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
  costs: PageCost[];
}

/**
 * Rewrites a finished site in place. A page that fails is left as it was, and the rest go on. It
 * pauses after each page, with nothing half done.
 */
export function* rewriteSite(folder: string, rewrite: Rewrite): Generator<void, Summary> {
  const { options, isCheck, sourceOf = () => undefined } = rewrite;
  const summary: Summary = {
    pages: 0,
    annotated: 0,
    changed: 0,
    sectionPages: 0,
    warnings: 0,
    failed: 0,
    costs: [],
  };
  const entries = entriesIn(folder, (path, error) => warn(describeError(error, path)));
  const files = rewrite.files ?? [...entries.keys()].toSorted();
  const earlier = rewrite.isUndoable ? createEarlierRun(folder, files) : undefined;
  const written = new Set<string>();
  const isTaken = (file: string) => written.has(file) || isTakenIn(folder, file);
  const read = (path: string) => (entries.has(path) ? textIn(folder, path) : undefined);
  const readSheet = sheetReader(read);
  const isPage = (file: string) => PAGE.test(file) && (entries.get(file)?.isFile() ?? true);

  const holds = (file: string, data: string | Buffer) =>
    !!entries.get(file)?.isFile() && readFileSync(join(folder, file)).equals(Buffer.from(data));

  function warn(line?: string) {
    if (!line) return;
    summary.warnings++;
    rewrite.onWarning(line);
  }

  function rewritePage(file: string) {
    const path = join(folder, file);
    const { size } = statSync(path);
    const bytes = size > MAX_BYTES ? undefined : readFileSync(path);
    const isMentioned = bytes ? bytesMentionUs(bytes) : bytesSeemAnnotated(chunksOf(path));
    if (isMentioned && isSectionFile(path)) return earlier?.noteSectionPage(file);
    summary.pages++;
    if (!isMentioned) return;
    if (!bytes) throw tooLarge(size);
    const authored = earlier?.undo(bytes, file) ?? bytes;
    const output = outputOf(authored, file, { ...rewrite, isTaken, readSheet, readScript: read });
    const { plan, diagnostics, added, page = authored } = output;
    const isChanged = !page.equals(bytes);
    for (const diagnostic of diagnostics) warn(format(diagnostic, file));
    for (const copy of plan.isAnnotated ? compressedCopiesOf(file) : []) {
      if (entries.has(copy) && isStale(join(folder, copy), bytes, isChanged))
        warn(staleCopyWarning(copy));
    }
    const cost = costOf(output, file, authored, { options, read, sourceOf });
    if (cost) summary.costs.push(cost);
    summary.annotated += Number(plan.isAnnotated);

    // The page goes last, so that it never names a file that is not there.
    for (const [name, data] of added) {
      if (!isCheck && !written.has(name) && !holds(name, data))
        writeAtomically(join(folder, name), data);
      written.add(name);
    }
    if (isChanged && !isCheck) writeAtomically(path, page);
    summary.changed += Number(isChanged);
    if (isChanged) summary.sectionPages += plan.sectionPages.length;
  }

  for (const file of entries.keys()) {
    if (!isCheck && isTemporary(file)) rmSync(join(folder, file), { force: true });
  }
  for (const file of files) if (!isPage(file)) warn(skipWarning(folder, file));
  const pages = files.filter(isPage);
  for (const [index, file] of pages.entries()) {
    try {
      rewritePage(file);
    } catch (error) {
      summary.failed++;
      rewrite.onError(describeError(error, file));
    }
    rewrite.onProgress?.(index + 1, pages.length);
    yield;
  }
  for (const line of warningsFor(summary.costs)) warn(line);
  // A page that failed is as it was, and needs what it did.
  if (!isCheck && !summary.failed) earlier?.removeAllBut(written);
  return summary;
}

/**
 * For a generator's build: warns as it goes, and at the end throws for the pages that failed. Gives
 * the lines that say what the pages cost.
 */
export function rewriteOrThrow(folder: string, rewrite: Omit<Rewrite, 'onError'>): string[] {
  const errors: string[] = [];
  const steps = rewriteSite(folder, { ...rewrite, onError: (line) => errors.push(line) });
  let step = steps.next();
  while (!step.done) step = steps.next();
  if (errors.length) throw new Error(`midday: ${errors.join('\n')}`);
  return closingLines(step.value.costs, rewrite.options);
}
