import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import type { Resolve } from '../components/graph.ts';
import {
  createProject,
  inputsOf,
  isPage,
  type Project,
  type ProjectContext,
} from '../components/project.ts';

/** The browser's entries, from whichever of its places Vite would take them. */
function entriesOf(config: ResolvedConfig): string[] {
  // Vite 5, which VitePress brings, has no environments.
  const { build, input } = config.environments?.client ?? config;
  return inputsOf(build.rollupOptions.input || (build.lib && build.lib.entry) || input);
}

export function projectOf(
  config: ResolvedConfig,
  context: Omit<ProjectContext, 'root' | 'inputs'>,
): Project {
  const { root } = config;
  const inputs = entriesOf(config).filter((input) => existsSync(resolve(root, input)));
  const index =
    !inputs.some(isPage) && existsSync(resolve(root, 'index.html')) ? ['index.html'] : [];
  return createProject({ root, inputs: [...inputs, ...index], ...context });
}

/** Resolves through every plugin, as Vite's dependency scan does: nothing is bundled or reported for it. */
export function resolverOf(server: ViteDevServer): Resolve {
  const asScan = { scan: true, attributes: {} };
  return async (source, importer) => {
    const { pluginContainer } = server.environments?.client ?? server;
    return (await pluginContainer.resolveId(source, importer, asScan))?.id;
  };
}

/** Whether the build is set up to put all of a page's code and assets in the page. */
export function isSingleFile({ build, plugins }: ResolvedConfig): boolean {
  const limit = build.assetsInlineLimit;
  const large = 2 ** 20;
  const inlinesAll = () =>
    typeof limit === 'function' ? !!limit('midday.js', Buffer.alloc(large)) : limit > large;
  return (
    plugins.some(({ name }) => /single-?file/i.test(name)) || (!build.cssCodeSplit && inlinesAll())
  );
}
