import { posix } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { partPath, runtimePath } from '../components/mountModule.ts';
import { urlBetween } from '../html/urls.ts';
import { includeParts, partsNamedIn, replaceDeclarations } from '../partDeclarations.ts';
import { partFiles } from '../script.ts';
import { hasPlugin } from './advice.ts';
import { isSingleFile } from './viteProject.ts';

/** Stands for `import` until Vite has looked for those. */
const IMPORT = '__middayImport';

const fileOf = (name: string) => `./${partFiles([name])[0]?.fileName}`;

type Build = ResolvedConfig['build'];

function hasOneChunk({ lib, rollupOptions }: Build): boolean {
  return (
    !!lib ||
    [rollupOptions.output ?? []]
      .flat()
      .some(
        ({ format = 'es', inlineDynamicImports, codeSplitting }) =>
          /^(iife|umd)$/.test(format) || inlineDynamicImports || codeSplitting === false,
      )
  );
}

function isModules({ rollupOptions }: Build): boolean {
  return [rollupOptions.output ?? []].flat().every(({ format = 'es' }) => /^(es|mod)/.test(format));
}

/** The URL that the author's `renderBuiltUrl` gives our file at `path` in the page at `file`, if any. */
export function builtUrlOf(
  { experimental }: ResolvedConfig,
  path: string,
  file: string,
): string | undefined {
  const url = experimental.renderBuiltUrl?.(path, {
    type: 'asset',
    hostId: file,
    hostType: 'html',
    ssr: false,
  });
  if (typeof url === 'string') return url || undefined;
  return url?.relative ? urlBetween(file, path) : undefined;
}

/**
 * Has an app's bundle import our own files of the parts. Vite would wrap each import in its preload
 * helper, which every visit downloads, and whose error event makes many apps reload the page.
 */
export function partsPlugin(): Plugin {
  const runtime = runtimePath('');
  let config: ResolvedConfig;
  return {
    name: 'midday:parts',
    apply: 'build',
    // Before any compiler prints the declarations in another form.
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    transform(source, id) {
      const { build } = this.environment?.config ?? config;
      if (!id.startsWith(runtime) || build.ssr) return null;
      let code: string | undefined;
      if (isSingleFile(config) || hasOneChunk(build)) {
        code = includeParts(source, partPath);
      } else if (isModules(build) && !hasPlugin(config.plugins, 'vite:legacy')) {
        code = replaceDeclarations(
          source,
          (name) =>
            `part('${name}', async (query) => void (await ${IMPORT}('${fileOf(name)}' + query)))`,
        );
      }
      return code && { code, map: null };
    },
    renderChunk: {
      order: 'pre',
      // Of the same length, so that source maps hold.
      handler: (code) =>
        code.includes(IMPORT)
          ? { code: code.replaceAll(IMPORT, 'import'.padStart(IMPORT.length)), map: null }
          : null,
    },
    generateBundle(_, bundle) {
      const emitted = new Set(Object.keys(bundle));
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        const imported = partsNamedIn(chunk.code).filter((name) =>
          chunk.code.includes(fileOf(name)),
        );
        for (const part of partFiles(imported)) {
          const fileName = posix.join(chunk.fileName, '..', part.fileName);
          if (emitted.has(fileName)) continue;
          emitted.add(fileName);
          // Only an asset with a name gets into Vite's manifest, by which service workers precache.
          this.emitFile({ type: 'asset', fileName, name: fileName, source: part.code });
        }
      }
    },
  };
}
