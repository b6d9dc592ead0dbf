import type { Plugin, ResolvedConfig } from 'vite';
import { componentPlugins, type ComponentHost } from '../components/componentPlugins.ts';
import { MANIFEST_ID, type Project } from '../components/project.ts';
import { checkOptions, type Options } from '../options.ts';
import { createBundleRewriter } from '../site/rewriteBundle.ts';
import { adviceFor, hasPlugin } from './advice.ts';
import { devPlugin, previewSections } from './viteDev.ts';
import { isSingleFile, projectOf, resolverOf } from './viteProject.ts';

export type { Options };

export default function midday(given: Options = {}): Plugin[] {
  checkOptions(given);
  const host: ComponentHost = { options: given, usesRefs: true };
  const manifests = new Map<string, string>();
  let config: ResolvedConfig;
  let options: Options;
  let served: Project;
  /** By environment, since several may be built at once, and only its own bundler resolves for each. */
  const built = new Map<string | undefined, Project>();
  const projectIn = (environment?: { name: string }) => built.get(environment?.name) ?? served;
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
      },
    },
    configureServer: {
      order: 'pre',
      handler(server) {
        served = projectOf(config, options, resolverOf(server));
      },
    },
    buildStart() {
      if (config.command !== 'build') return;
      built.set(
        this.environment?.name,
        projectOf(config, options, async (...args) => (await this.resolve(...args))?.id),
      );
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
          project: projectIn(this.environment),
          options,
          assetsDir: build.assetsDir,
          publicDir,
          isInline: isSingleFile(config),
        });
      },
    },
    closeBundle() {
      if (isServer(this.environment)) return;
      const needsPages = given.routing && given.routing.mode === 'path';
      rewriter.finish(this, adviceFor(config.plugins, !!host.hasAnnotatedComponent && !needsPages));
    },
  };

  const manifest: Plugin = {
    name: 'midday:manifest',
    enforce: 'pre',
    resolveId(id, importer) {
      return id === MANIFEST_ID ? projectIn(this.environment).resolveManifest(importer) : null;
    },
    async load(id) {
      const code = await projectIn(this.environment)?.loadManifest(id);
      if (code) manifests.set(id, code);
      return code;
    },
    async hotUpdate({ modules }) {
      const { moduleGraph } = this.environment;
      const outdated = [];
      for (const id of manifests.keys()) {
        const module = moduleGraph.getModuleById(id);
        const code = await served.loadManifest(id).catch(() => undefined);
        if (module && code && code !== manifests.get(id)) outdated.push(module);
      }
      for (const module of outdated) moduleGraph.invalidateModule(module);
      // An edit to a page has no modules, and must keep none for the page to reload.
      return outdated.length && modules.length ? [...modules, ...outdated] : undefined;
    },
  };

  return [
    manifest,
    ...componentPlugins(host),
    pages,
    devPlugin(() => ({ project: served, options })),
  ];
}
