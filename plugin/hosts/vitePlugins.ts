import type { Plugin, ResolvedConfig } from 'vite';
import { componentPlugins, type ComponentHost } from '../components/componentPlugins.ts';
import { firstThemesPlugin } from '../components/firstThemesPlugin.ts';
import { knownVariantsPlugin } from '../components/knownVariantsPlugin.ts';
import { onlyStylesPlugins } from '../components/onlyStyles.ts';
import { withVite5HotUpdate } from '../components/vite5.ts';
import { checkOptions, type Options } from '../options.ts';
import { createBundleRewriter } from '../site/rewriteBundle.ts';
import { adviceFor, hasPlugin } from './advice.ts';
import { createInspector } from './inspector.ts';
import {
  hasReactServer,
  hasServerHook,
  serverHooksPlugin,
  serverPackagesPlugin,
} from './serverHooks.ts';
import { devPlugin, headPlugin, previewSections } from './viteDev.ts';
import { manifestPlugin } from './viteManifest.ts';
import { builtUrlOf, partsPlugin } from './viteParts.ts';
import { isSingleFile, projectOf } from './viteProject.ts';

/** `autoImports` are the files of the components that a template may use with no import, by name. */
export function vitePlugins(given: Options, autoImports?: Map<string, string>): Plugin[] {
  checkOptions(given);
  const host: ComponentHost = { options: given, usesRefs: true };
  let config: ResolvedConfig;
  let options: Options;
  const manifest = manifestPlugin((resolved, resolveImport) =>
    projectOf(resolved, { options, resolveImport, autoImports }),
  );
  const inspector = createInspector(given, () => manifest.projectIn());
  const dev = devPlugin(() => ({ project: manifest.projectIn(), options }), inspector.record);
  const head = headPlugin();
  const rewriter = createBundleRewriter();
  const isServer = (environment?: { config: { build: { ssr: unknown } } }) =>
    !!(environment?.config ?? config).build.ssr;

  const pages: Plugin = {
    name: 'midday',
    enforce: 'post',
    configResolved: {
      order: 'pre',
      handler(resolved) {
        config = resolved;
        const base = config.command === 'build' ? (given.base ?? config.base) : config.base;
        options = { ...given, base, nonce: given.nonce ?? config.html?.cspNonce };
        host.hasSolid = hasPlugin(config.plugins, 'solid');
        host.usesRefs = !hasPlugin(config.plugins, 'astro:');
        host.mutesReact = config.command === 'serve' && hasReactServer(config.plugins);
        // SvelteKit never calls this hook, and warns of any plugin that has it.
        if (hasPlugin(config.plugins, 'vite-plugin-sveltekit'))
          for (const each of [head, dev]) delete each.transformIndexHtml;
      },
    },
    configurePreviewServer(server) {
      server.middlewares.use(previewSections(config));
    },
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const { build, publicDir } = this.environment?.config ?? config;
        if (isServer(this.environment)) return;
        await rewriter.rewrite(this, bundle, {
          project: manifest.projectIn(this.environment),
          options,
          assetsDir: build.assetsDir,
          publicDir,
          log: (line) => config.logger.info(`[midday] ${line}`),
          isInline: isSingleFile(config),
          builtUrlOf: (path, file) => builtUrlOf(config, path, file),
        });
      },
    },
    closeBundle() {
      if (isServer(this.environment)) return;
      const needsPages = given.routing && given.routing.mode === 'path';
      rewriter.finish(this, adviceFor(config.plugins, !!host.hasAnnotatedComponent && !needsPages));
    },
  };

  return [
    withVite5HotUpdate(manifest.plugin),
    ...componentPlugins(host),
    // A hook sees what a route really renders, and the source only what it is likely to.
    knownVariantsPlugin((environment) =>
      hasServerHook(config.plugins) ? undefined : manifest.projectIn(environment),
    ),
    firstThemesPlugin(() => !hasServerHook(config.plugins)),
    ...onlyStylesPlugins((environment) => !manifest.projectIn(environment)?.hasPages),
    partsPlugin(),
    serverHooksPlugin(),
    serverPackagesPlugin(hasServerHook),
    inspector.plugin,
    head,
    pages,
    dev,
  ];
}
