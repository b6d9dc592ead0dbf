import { join, posix } from 'node:path';
import { readPage } from '../html/encoding.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { planPage, type PageContext, type PagePlan } from '../html/planPage.ts';
import { isSectionPage, refuseRivals } from '../html/sectionPages.ts';
import { isRelative } from '../html/urls.ts';
import type { Asset, Script } from '../script.ts';
import { assetPlacesOf } from './assetPlaces.ts';
import { chunksOf, statsOf } from './siteFiles.ts';

export interface SiteContext extends Pick<
  PageContext,
  'options' | 'components' | 'readSheet' | 'readScript' | 'pathOfUrl' | 'isUndoable'
> {
  /** The folder in the output that takes our scripts. */
  assetsDir?: string;
  /** Whether our scripts go in the page, and not in files. */
  isInline?: boolean;
  /** Where the host is told to serve our file at `path` from, for the page at `file`. */
  builtUrlOf?(path: string, file: string): string | undefined;
  /** Whether the site has a file of its own at this path in the output. */
  isTaken(file: string): boolean;
}

export interface PageOutput {
  plan: PagePlan;
  /** The page as it was planned. */
  text: string;
  diagnostics: Diagnostic[];
  /** Undefined if the page stays as it is. */
  page?: Buffer;
  /** The scripts and section pages that it needs, by their paths in the output. */
  added: Map<string, string | Buffer>;
  /** The files that every visit to it asks for. */
  fetched: Asset[];
}

/** In a stylesheet on another host, such a URL would lead to that host. */
const URL_IN_SITE = /url\(\s*(?!["']?([a-z][a-z\d+.-]*:|\/\/|#))/i;

/** Whether a file is one that path mode added. The mark is at its start. */
export function isSectionFile(path: string): boolean {
  const [start] = chunksOf(path, 1 << 16);
  return !!start && isSectionPage(start.toString('latin1').replaceAll('\0', ''));
}

/** Whether a folder has something at this path that is neither a plain folder nor a page of ours. */
export function isTakenIn(folder: string, file: string): boolean {
  const path = join(folder, file);
  const stats = statsOf(path);
  if (!stats?.isFile()) return !!stats && !stats.isDirectory();
  return !file.endsWith('.html') || !isSectionFile(path);
}

/** The folders that a path is in, from the outermost. */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Works out everything to write for the page at `file` in a site's output. */
export function outputOf(bytes: Buffer, file: string, context: SiteContext): PageOutput {
  const { options, assetsDir, isInline, isTaken } = context;
  const { text, size, isWide, insert, diagnostics } = readPage(bytes);
  const added: PageOutput['added'] = new Map();

  const linked: Asset[] = [];

  function scriptUrl(asset: Asset, authoredBase?: string) {
    const { fileName, code, beside = [] } = asset;
    // A bundler writes the URLs of its own assets as we do, so the author's base already suits them.
    const isSuited = assetsDir !== undefined && !isRelative(options.base);
    const authored = isSuited ? undefined : authoredBase;
    const path = posix.join(assetsDir ?? '', fileName);
    const places = isInline
      ? undefined
      : assetPlacesOf(path, file, { base: options.base, authored });
    // The author's base may name a file or a link.
    const folders = places?.paths.flatMap(foldersOf).filter((each) => !path.startsWith(`${each}/`));
    if (!places || folders?.some(isTaken)) return;
    for (const each of places.paths) {
      for (const part of beside) added.set(posix.join(each, '..', part.fileName), part.code);
      added.set(each, code);
    }
    linked.push(asset);
    const isMovable = !fileName.endsWith('.css') || !URL_IN_SITE.test(code);
    return (isMovable ? context.builtUrlOf?.(path, file) : undefined) ?? places.url;
  }

  const plan = planPage(text, { ...context, file, size, isWide, scriptUrl });
  refuseRivals(plan.sectionPages, isTaken);
  let sectionPage: Buffer | undefined;
  for (const section of plan.sectionPages) {
    added.set(section.file, (sectionPage ??= insert([...plan.sectionHead, ...plan.insertions])));
  }
  return {
    plan,
    text,
    diagnostics: plan.isAnnotated ? [...diagnostics, ...plan.diagnostics] : plan.diagnostics,
    page: plan.insertions.length ? insert(plan.insertions) : undefined,
    added,
    fetched: linked.filter(
      (each) => each.fileName.endsWith('.css') || plan.scripts.includes(each as Script),
    ),
  };
}
