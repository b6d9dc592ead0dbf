import { join } from 'node:path';
import { warningsFor, type PageCost } from '../compile/summary.ts';
import { sheetReader } from '../css/pageStyles.ts';
import { isPage, type Project } from '../components/project.ts';
import { describeError, Refusal } from '../diagnostics.ts';
import { bytesMentionUs } from '../html/encoding.ts';
import type { Options } from '../options.ts';
import { closingLines, costOf, sourcesIn } from './costs.ts';
import { compressedCopiesOf, staleCopyWarning } from './leftUndone.ts';
import { isTakenIn, outputOf, type SiteContext } from './output.ts';
import { warningsOf } from './report.ts';
import { textIn } from './siteFiles.ts';

/** The parts of a bundle and of a plugin's context that Rollup and Rolldown share. */
type Bundle = Record<
  string,
  { type: 'chunk'; code: string } | { type: 'asset'; source: string | Uint8Array }
>;

interface Bundler {
  emitFile(file: { type: 'asset'; fileName: string; source: string | Uint8Array }): unknown;
  warn(message: string): void;
}

interface BundleContext {
  project: Project;
  options: Options;
  assetsDir?: string;
  /** A folder that is copied into the output. */
  publicDir?: string;
  /** Whether each page is to hold all that it needs, with no file beside it. */
  isInline?: boolean;
  /** Takes the lines that say what the pages cost. */
  log(line: string): void;
  builtUrlOf?: SiteContext['builtUrlOf'];
}

const NO_PAGES =
  'This build has no HTML page, so none is compiled. Pages that components render get the full runtime.';

/** Rewrites the pages in one output, and gives the warnings about them. */
async function rewritePages(bundler: Bundler, bundle: Bundle, context: BundleContext) {
  const { project, options, assetsDir, publicDir, isInline, builtUrlOf } = context;
  const files = new Set(Object.keys(bundle));
  const isTaken = (file: string) => files.has(file) || (!!publicDir && isTakenIn(publicDir, file));
  const read = (path: string) => {
    const asset = Object.hasOwn(bundle, path) ? bundle[path] : undefined;
    if (asset?.type === 'asset') return Buffer.from(asset.source).toString();
    return asset?.code ?? (publicDir ? textIn(publicDir, path) : undefined);
  };
  const readSheet = sheetReader(read);
  const warned = new Set<string>();
  const costs: PageCost[] = [];
  const sourceOf = sourcesIn(project.root, project.root, publicDir);

  for (const file of [...files].filter(isPage)) {
    const asset = bundle[file];
    if (asset?.type !== 'asset') continue;
    const path = join(project.root, file);
    const bytes = Buffer.from(asset.source);
    const isMentioned = bytesMentionUs(bytes);
    const components = await project.componentsOf(path, isMentioned);
    if (!components.length && !isMentioned) continue;
    try {
      const output = outputOf(bytes, file, {
        options,
        components,
        assetsDir,
        isTaken,
        isInline,
        builtUrlOf,
        readSheet,
        readScript: read,
      });
      const { diagnostics, page, added } = output;
      const cost = costOf(output, file, bytes, { options, read, sourceOf });
      if (cost) costs.push(cost);
      for (const line of warningsOf(diagnostics, path, project.root, {
        options,
        file,
        components,
      })) {
        warned.add(line);
      }
      // Other plugins expect a page that was a string to stay one.
      const like = (data: string | Buffer) =>
        typeof asset.source === 'string' ? data.toString() : data;
      for (const [fileName, data] of added) {
        if (!files.has(fileName)) bundler.emitFile({ type: 'asset', fileName, source: like(data) });
        files.add(fileName);
      }
      if (!page) continue;
      asset.source = like(page);
      for (const copy of compressedCopiesOf(file))
        if (files.has(copy)) warned.add(staleCopyWarning(copy));
    } catch (error) {
      throw error instanceof Refusal
        ? new Error(describeError(error, file), { cause: error })
        : error;
    }
  }
  for (const line of closingLines(costs, options)) context.log(line);
  return [...warned, ...warningsFor(costs)];
}

/** One build may have several outputs, such as one for old browsers, and only some with pages. */
export function createBundleRewriter() {
  const warned = new Set<string>();
  let hasPages = false;
  /** The warnings about the components, which count if no output turns out to have a page. */
  let withoutPages: string[] | undefined;

  return {
    async rewrite(bundler: Bundler, bundle: Bundle, context: BundleContext): Promise<void> {
      const { project, options } = context;
      hasPages ||= Object.keys(bundle).some(isPage);
      for (const line of await rewritePages(bundler, bundle, context)) {
        if (!warned.has(line)) bundler.warn(line);
        warned.add(line);
      }
      if (hasPages) return;
      const { diagnostics } = await project.survey('');
      withoutPages = warningsOf(diagnostics, project.root, project.root, { options });
      if (options.compile === true) withoutPages.push(NO_PAGES);
      else if (options.report) context.log(NO_PAGES);
    },
    /** After the last output. `advice` is for a build that had no page. */
    finish(bundler: Pick<Bundler, 'warn'>, advice?: string): void {
      if (withoutPages && !hasPages) {
        for (const line of new Set(withoutPages)) bundler.warn(line);
        if (advice) bundler.warn(advice);
      }
      warned.clear();
      hasPages = false;
      withoutPages = undefined;
    },
  };
}
