import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import type { Resolve } from '../components/graph.ts';
import { MANIFEST_ID, type Project } from '../components/project.ts';
import { remembering } from './remembering.ts';
import { resolverOf } from './viteProject.ts';

function resolverIn(context: Pick<Rollup.PluginContext, 'resolve'>): Resolve {
  return async (...args) => (await context.resolve(...args))?.id;
}

/** Keeps the project of a dev server or of each build, and serves its manifest. */
export function manifestPlugin(create: (config: ResolvedConfig, resolve: Resolve) => Project) {
  const manifests = new Map<string, string>();
  let config: ResolvedConfig;
  let served: Project;
  /** By environment, since several may be built at once, and only its own bundler resolves for each. */
  const built = new Map<string | undefined, Project>();
  const projectIn = (environment?: { name: string }) => built.get(environment?.name) ?? served;

  const plugin: Plugin = {
    name: 'midday:manifest',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    configureServer: {
      order: 'pre',
      handler(server) {
        served = create(server.config, remembering(resolverOf(server), server.watcher));
      },
    },
    buildStart() {
      if (config.command !== 'build') return;
      built.set(this.environment?.name, create(config, remembering(resolverIn(this))));
    },
    resolveId(id, importer) {
      if (id !== MANIFEST_ID) return null;
      // React Router reads routes through a second Vite, for which it calls neither hook above.
      if (!projectIn(this.environment)) served = create(config, resolverIn(this));
      return projectIn(this.environment).resolveManifest(importer);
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
  return { plugin, projectIn };
}
