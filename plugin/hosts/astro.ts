import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { componentPlugins, type ComponentHost } from '../components/componentPlugins.ts';
import { onlyStylesPlugins } from '../components/onlyStyles.ts';
import { createProject } from '../components/project.ts';
import { encodePath, pathUnder } from '../html/urls.ts';
import { checkOptions, type Options } from '../options.ts';
import { sourcesIn } from '../site/costs.ts';
import { serveScripts } from '../site/dev.ts';
import { rewriteOrThrow } from '../site/rewriteSite.ts';
import { transformResponses } from './astroDev.ts';
import {
  copyOnDemandScripts,
  MIDDLEWARE_ID,
  middlewarePlugin,
  onDemandScript,
  serverIslandsPlugin,
  serveOnDemandScripts,
} from './astroServer.ts';
import { createInspector } from './inspector.ts';
import { serverPackagesPlugin } from './serverHooks.ts';
import { manifestPlugin } from './viteManifest.ts';

export type { Options };

// The parts of Astro's integration API that are used.
interface Logger {
  info(message: string): void;
  warn(message: string): void;
}

interface Config {
  base: string;
  root: URL;
  srcDir: URL;
  publicDir: URL;
  build: { assets: string; assetsPrefix?: string | Record<string, string> };
  integrations: { name: string }[];
  serverIslands?: { routePrefix?: string };
}

interface Setup {
  command: string;
  config: Config;
  logger: Logger;
  updateConfig(config: object): unknown;
  addMiddleware(middleware: { order: 'pre'; entrypoint: string }): void;
}

interface Route {
  origin: string;
  isPrerendered: boolean;
}

/** Where Astro is told to serve its assets with this extension from, if not from the site. */
function prefixOf({ build: { assetsPrefix } }: Config, extension: string): string | undefined {
  const prefix =
    typeof assetsPrefix === 'object'
      ? (assetsPrefix[extension] ?? assetsPrefix.fallback)
      : assetsPrefix;
  return prefix ? prefix.replace(/\/?$/, '/') : undefined;
}

function assetsUrlOf(config: Config, base: string): string {
  return (prefixOf(config, 'js') ?? base.replace(/\/?$/, '/')) + config.build.assets;
}

export default function midday(given: Options = {}) {
  checkOptions(given);
  let options: Options & { base: string };
  /** As all integrations have left it. */
  let final: Config;
  let hasPagesOnDemand = false;
  let hasServerIslands = false;
  const rendersOnDemand = () => hasPagesOnDemand || hasServerIslands;
  return {
    name: 'vite-plugin-midday',
    hooks: {
      'astro:config:setup'({ command, config, logger, updateConfig, addMiddleware }: Setup): void {
        const base = config.base.replace(/^\/?/, '/');
        options = { ...given, base: given.base ?? base };
        const isDev = command === 'dev';
        const jsxHosts = config.integrations.filter(({ name }) => /\/(p?react|solid)/.test(name));
        const host: ComponentHost = {
          options,
          // Astro may render a component on the server alone, where no ref is ever called.
          usesRefs: false,
          mutesReact: isDev && jsxHosts.every(({ name }) => name === '@astrojs/react'),
        };
        const areIslandsStrict = isDev && !host.mutesReact;

        const warn = (line: string) => logger.warn(line);
        const inspector = createInspector(given, () => manifest.projectIn());
        const dev: Plugin = {
          name: 'midday:dev',
          configureServer({ middlewares, config: { root, publicDir } }) {
            const context = {
              options: { ...given, base },
              isDev: areIslandsStrict,
              root,
              publicDir,
            };
            middlewares.use(serveScripts).use(serveOnDemandScripts);
            middlewares.use(transformResponses(middlewares, context, warn, inspector.record));
          },
        };
        const manifest = manifestPlugin(({ root }, resolveImport) => {
          const routes = fileURLToPath(new URL('pages', config.srcDir));
          return createProject({ root, inputs: [], routes, options, resolveImport });
        });
        // A page on demand may be served at any depth, so a relative base is of no use to it.
        const site = /^\.?\/?$/.test(options.base) ? base : options.base;
        const scripts = isDev ? base.replace(/\/?$/, '/@midday') : assetsUrlOf(config, site);
        const script = onDemandScript(options, scripts);
        const islandRoute = `${config.serverIslands?.routePrefix ?? '/_server-islands/'}[name]`;

        addMiddleware({ order: 'pre', entrypoint: MIDDLEWARE_ID });
        const plugins = [
          dev,
          inspector.plugin,
          manifest.plugin,
          ...componentPlugins(host),
          serverIslandsPlugin(() => (hasServerIslands = true)),
          ...onlyStylesPlugins(rendersOnDemand),
          middlewarePlugin({ ...script, islandRoute, isDev, areIslandsStrict }),
          serverPackagesPlugin(() => true),
        ];
        updateConfig({ vite: { plugins } });
      },
      'astro:routes:resolved'({ routes }: { routes: Route[] }): void {
        hasPagesOnDemand = routes.some(
          ({ origin, isPrerendered }) => origin !== 'internal' && !isPrerendered,
        );
      },
      'astro:config:done'({
        config,
        injectTypes,
      }: {
        config: Config;
        injectTypes(types: object): unknown;
      }): void {
        final = config;
        const content = '/// <reference types="vite-plugin-midday/client" />';
        injectTypes({ filename: 'types.d.ts', content });
      },
      'astro:build:done'({ dir, logger }: { dir: URL; logger: Logger }): void {
        const folder = fileURLToPath(dir);
        const assetsDir = final.build.assets;
        if (rendersOnDemand()) copyOnDemandScripts(join(folder, assetsDir));
        const lines = rewriteOrThrow(folder, {
          options,
          assetsDir,
          builtUrlOf(path) {
            const prefix = prefixOf(final, extname(path).slice(1));
            return prefix && prefix + encodePath(path);
          },
          pathOfUrl: pathUnder(['css', 'js'].flatMap((each) => prefixOf(final, each) ?? [])),
          sourceOf: sourcesIn(fileURLToPath(final.root), fileURLToPath(final.publicDir)),
          onWarning: (line) => logger.warn(line),
        });
        for (const line of lines) logger.info(line);
      },
    },
  };
}
