import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { componentPlugins, type ComponentHost } from '../components/componentPlugins.ts';
import { createProject, inputsOf, MANIFEST_ID, type Project } from '../components/project.ts';
import { checkOptions, type Options } from '../options.ts';
import { rewriteBundle } from '../site/rewriteBundle.ts';
import { adviceFor, hasPlugin } from './advice.ts';
import { devPlugin, previewSections } from './viteDev.ts';

export type { Options };

function projectOf(config: ResolvedConfig, options: Options): Project {
  const { root, build } = config;
  const inputs = inputsOf(build.rollupOptions.input).filter((input) =>
    existsSync(resolve(root, input)),
  );
  const hasPage = inputs.some((input) => input.endsWith('.html'));
  const index = !hasPage && existsSync(resolve(root, 'index.html')) ? ['index.html'] : [];
  return createProject({
    root,
    inputs: [...inputs, ...index],
    options,
    resolveImport: config.createResolver(),
  });
}

export default function midday(given: Options = {}): Plugin[] {
  checkOptions(given);
  const host: ComponentHost = { options: given, usesRefs: true };
  const manifests = new Map<string, string>();
  let config: ResolvedConfig;
  let options: Options;
  let project: Project;

  const pages: Plugin = {
    name: 'midday',
    enforce: 'post',
    configResolved: {
      order: 'pre',
      handler(resolved) {
        config = resolved;
        const base = config.command === 'build' ? (given.base ?? config.base) : config.base;
        options = { ...given, base, nonce: given.nonce ?? config.html?.cspNonce };
        project = projectOf(config, options);
        host.hasSolid = hasPlugin(config.plugins, 'solid');
        host.usesRefs = !hasPlugin(config.plugins, 'astro:');
      },
    },
    configurePreviewServer(server) {
      server.middlewares.use(previewSections(config));
    },
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const { build, publicDir } = this.environment?.config ?? config;
        if (build.ssr) return;
        const count = await rewriteBundle(this, bundle, {
          project,
          options,
          assetsDir: build.assetsDir,
          publicDir,
        });
        const needsPages = given.routing && given.routing.mode === 'path';
        const advice =
          !count && adviceFor(config.plugins, !!host.hasAnnotatedComponent && !needsPages);
        if (advice) this.warn(advice);
      },
    },
  };

  const manifest: Plugin = {
    name: 'midday:manifest',
    enforce: 'pre',
    resolveId: (id, importer) => (id === MANIFEST_ID ? project.resolveManifest(importer) : null),
    async load(id) {
      const code = await project.loadManifest(id);
      if (code) manifests.set(id, code);
      return code;
    },
    async hotUpdate({ modules }) {
      const { moduleGraph } = this.environment;
      const outdated = [];
      for (const id of manifests.keys()) {
        const module = moduleGraph.getModuleById(id);
        const code = await project.loadManifest(id).catch(() => undefined);
        if (module && code && code !== manifests.get(id)) outdated.push(module);
      }
      for (const module of outdated) moduleGraph.invalidateModule(module);
      // An edit to a page has no modules, and must keep none for the page to reload.
      return outdated.length && modules.length ? [...modules, ...outdated] : undefined;
    },
  };

  return [manifest, ...componentPlugins(host), pages, devPlugin(() => ({ project, options }))];
}
