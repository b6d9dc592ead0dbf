// What the pages that Astro renders on demand need: a middleware, and the script that it names.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Connect, Plugin } from 'vite';
import { jsonForScript } from '../html/escape.ts';
import { settingsOf, type Options } from '../options.ts';
import type { MiddlewareSetup } from '../server/astroMiddleware.ts';
import { serverPath } from './serverHooks.ts';

export const MIDDLEWARE_ID = 'virtual:midday/astro-middleware';

/** `runtime/entries/astroOnDemand.ts`, bundled into files whose names hold a hash. */
const SCRIPTS = fileURLToPath(new URL('../../on-demand', import.meta.url));

export function copyOnDemandScripts(folder: string): void {
  cpSync(SCRIPTS, folder, { recursive: true });
}

export const serveOnDemandScripts: Connect.NextHandleFunction = (request, response, next) => {
  const name = request.url?.split('/@midday/')[1];
  if (!name || !readdirSync(SCRIPTS).includes(name)) return next();
  response.setHeader('Content-Type', 'text/javascript');
  response.end(readFileSync(join(SCRIPTS, name)));
};

/** What our tags hold. `folder` is the URL at which the scripts are served. */
export function onDemandScript(options: Options, folder: string) {
  const { nonce, routing, restoration } = options;
  // No section of such a page has a page of its own, so path mode would write URLs that lead nowhere.
  const settings = jsonForScript({
    ...settingsOf(options, routing !== false && 'hash'),
    restoration: restoration === true ? {} : restoration,
  });
  const src = `${folder}/${readdirSync(SCRIPTS).find((name) => name.startsWith('midday-start-'))}`;
  return { src, settings, nonce };
}

/** Calls back if the site has a server island. Astro adds their route to any site with an adapter. */
export function serverIslandsPlugin(onFound: () => void): Plugin {
  return {
    name: 'midday:astro-islands',
    enforce: 'pre',
    transform: {
      order: 'pre',
      handler(code, id) {
        if (/\.(astro|mdx)$/.test(id) && code.includes('server:defer')) onFound();
      },
    },
  };
}

export function middlewarePlugin(setup: MiddlewareSetup): Plugin {
  return {
    name: 'midday:astro-middleware',
    resolveId: (id) => (id === MIDDLEWARE_ID ? `\0${id}` : null),
    load: (id) =>
      id === `\0${MIDDLEWARE_ID}`
        ? `import { createMiddleware } from ${JSON.stringify(serverPath('astroMiddleware'))};
export const onRequest = createMiddleware(${JSON.stringify(setup)});`
        : null,
  };
}
