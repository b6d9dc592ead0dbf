import { join } from 'node:path';
import type { Project } from '../components/project.ts';
import { describeError, Refusal } from '../diagnostics.ts';
import { bytesMentionUs } from '../html/encoding.ts';
import type { Options } from '../options.ts';
import { isTakenIn, outputOf } from './output.ts';
import { warningsOf } from './report.ts';

/** The parts of a bundle and of a plugin's context that Rollup and Rolldown share. */
type Bundle = Record<string, { type: 'chunk' } | { type: 'asset'; source: string | Uint8Array }>;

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
}

/** Rewrites the pages in a bundle, and says how many it has. With none, it checks the components. */
export async function rewriteBundle(
  bundler: Bundler,
  bundle: Bundle,
  context: BundleContext,
): Promise<number> {
  const { project, options, assetsDir, publicDir } = context;
  const files = new Set(Object.keys(bundle));
  const isTaken = (file: string) => files.has(file) || (!!publicDir && isTakenIn(publicDir, file));
  const pages = [...files].filter((file) => /\.html?$/.test(file));
  const warned = new Set<string>();

  for (const file of pages) {
    const asset = bundle[file];
    if (asset?.type !== 'asset') continue;
    const path = join(project.root, file);
    const bytes = Buffer.from(asset.source);
    const isMentioned = bytesMentionUs(bytes);
    const components = await project.componentsOf(path, isMentioned);
    if (!components.length && !isMentioned) continue;
    try {
      const { diagnostics, page, added } = outputOf(bytes, file, {
        options,
        components,
        assetsDir,
        isTaken,
      });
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
      if (page) asset.source = like(page);
    } catch (error) {
      throw error instanceof Refusal
        ? new Error(describeError(error, file), { cause: error })
        : error;
    }
  }
  if (!pages.length) {
    const { diagnostics } = await project.survey('');
    for (const line of warningsOf(diagnostics, project.root, project.root, { options }))
      warned.add(line);
  }
  for (const line of warned) bundler.warn(line);
  return pages.length;
}
