import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { componentPlugins } from '../components/componentPlugins.ts';
import { checkOptions, type Options } from '../options.ts';
import { serveScripts } from '../site/dev.ts';
import { rewriteOrThrow } from '../site/rewriteSite.ts';
import { transformResponses } from './astroDev.ts';

export type { Options };

// The parts of Astro's integration API that are used.
interface Logger {
  warn(message: string): void;
}

interface Setup {
  config: { base: string; build: { assets: string } };
  logger: Logger;
  updateConfig(config: object): unknown;
}

export default function midday(given: Options = {}) {
  checkOptions(given);
  let options: Options & { base: string };
  let assetsDir: string;
  return {
    name: 'vite-plugin-midday',
    hooks: {
      'astro:config:setup'({ config, logger, updateConfig }: Setup): void {
        const base = config.base.replace(/^\/?/, '/');
        options = { ...given, base: given.base ?? base };
        assetsDir = config.build.assets;
        const dev: Plugin = {
          name: 'midday:dev',
          configureServer({ middlewares }) {
            middlewares.use(serveScripts);
            middlewares.use(
              transformResponses(middlewares, { ...given, base }, (line) => logger.warn(line)),
            );
          },
        };
        // Astro may render a component on the server alone, where no ref is ever called.
        updateConfig({
          vite: { plugins: [dev, ...componentPlugins({ options, usesRefs: false })] },
        });
      },
      'astro:build:done'({ dir, logger }: { dir: URL; logger: Logger }): void {
        rewriteOrThrow(fileURLToPath(dir), {
          options,
          assetsDir,
          onWarning: (line) => logger.warn(line),
        });
      },
    },
  };
}
