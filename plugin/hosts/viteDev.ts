import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Connect, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { decode } from '../../runtime/core/fragment.ts';
import { describeKind, warningsFor } from '../compile/summary.ts';
import { toPosix, type Project } from '../components/project.ts';
import { describeError } from '../diagnostics.ts';
import { applyInsertions } from '../html/insertions.ts';
import { startOfHead } from '../html/offsets.ts';
import { mentionsUs, parsePage } from '../html/parse.ts';
import { planPage } from '../html/planPage.ts';
import { isSectionPage, refuseRivals } from '../html/sectionPages.ts';
import { encodePath } from '../html/urls.ts';
import type { Options } from '../options.ts';
import {
  createWarner,
  DEV_FOLDER,
  devScriptUrl,
  ownersOf,
  serveScripts,
  type Warner,
} from '../site/dev.ts';
import { sourcesIn, verdictOf } from '../site/costs.ts';
import { isTakenIn } from '../site/output.ts';
import { warningsOf } from '../site/report.ts';
import { adviceFor } from './advice.ts';
import { withServedFiles } from './servedFiles.ts';

/** A request's path within the site, if it is a plain GET or HEAD under the base. */
function sitePathOf(
  { method = 'GET', url = '' }: { method?: string; url?: string },
  base: string,
): string | undefined {
  const [path = ''] = url.split('?');
  return /^(GET|HEAD)$/.test(method) && path.startsWith(base)
    ? path.slice(base.length - 1)
    : undefined;
}

/** Vite's dev server: transforms each page as it is served, and serves path mode's pages. */
function createDevPages(server: ViteDevServer, project: Project, options: Options, record: Warner) {
  const { config } = server;
  const { root, base, publicDir } = config;
  const warn = createWarner((line) => config.logger.warn(`[midday] ${line}`), record);
  const sourceOf = sourcesIn(root, root, publicDir);
  const isTaken = (file: string) =>
    isTakenIn(root, file) || (!!publicDir && isTakenIn(publicDir, file));

  /** `requestUrl` tells whether the page is served in place of one of its sections. */
  async function transform(html: string, path: string, requestUrl = ''): Promise<string> {
    const file = toPosix(relative(root, path));
    const context = {
      options,
      file,
      components: await project.componentsOf(path, mentionsUs(html)),
    };
    try {
      const served = {
        ...context,
        scriptUrl: devScriptUrl(base),
        assetsDir: DEV_FOLDER,
        isDev: true,
      };
      const { plan, read } = await withServedFiles(server, (readers) =>
        planPage(html, { ...served, ...readers }),
      );
      const verdict = verdictOf(plan, file, html, { read, sourceOf });
      warn(
        file,
        [
          ...warningsOf(plan.diagnostics, path, root, context),
          ...warningsFor([{ ...verdict, file }]),
        ],
        plan.kind ? describeKind(verdict) : '',
      );
      refuseRivals(plan.sectionPages, isTaken);
      const owners = ownersOf(sitePathOf({ url: requestUrl }, base) ?? '');
      const isSection =
        owners?.files.includes(file) && plan.sectionPages.some(({ id }) => id === owners.id);
      return applyInsertions(html, [...(isSection ? plan.sectionHead : []), ...plan.insertions]);
    } catch (error) {
      throw new Error(`[midday] ${describeError(error, file)}`, { cause: error });
    }
  }

  function serveSections(): Connect.NextHandleFunction {
    return (request, response, next) => {
      const path = sitePathOf(request, base);
      const wantsPage =
        /text\/html|^\*\/\*$/.test(request.headers.accept ?? '*/*') &&
        request.headers['sec-fetch-dest'] !== 'script';
      const file =
        path && wantsPage && ownersOf(path)?.files.find((owner) => existsSync(join(root, owner)));
      const asked = decode(path ?? '').replace(/\/$/, '');
      if (!file || [asked, `${asked}.html`, `${asked}/index.html`].some(isTaken)) return next();
      server
        .transformIndexHtml(
          `/${encodePath(file)}`,
          readFileSync(join(root, file), 'utf8'),
          request.url,
        )
        .then((html) => {
          if (!isSectionPage(html)) return next();
          response
            .writeHead(200, { ...config.server.headers, 'Content-Type': 'text/html' })
            .end(html);
        }, next);
    };
  }

  return { transform, serveSections };
}

/** Vite takes a `<header>` for the `<head>` that a page has left out, and puts its client in it. */
export function headPlugin(): Plugin {
  return {
    name: 'midday:head',
    apply: 'serve',
    transformIndexHtml: {
      order: 'pre',
      handler(html) {
        const document =
          mentionsUs(html) && /<head(?:[\s>]|(.))/i.exec(html)?.[1] && parsePage(html);
        if (!document) return html;
        return applyInsertions(html, [{ offset: startOfHead(document), text: '<head>' }]);
      },
    },
  };
}

export function devPlugin(
  getSetup: () => { project: Project; options: Options },
  record: Warner,
): Plugin {
  let pages: ReturnType<typeof createDevPages>;
  const plugin: Plugin = {
    name: 'midday:dev',
    apply: 'serve',
    enforce: 'post',
    configResolved(config) {
      // Go last, to see the markup that every other plugin adds.
      const plugins = config.plugins as Plugin[];
      if (plugins.includes(plugin)) plugins.push(...plugins.splice(plugins.indexOf(plugin), 1));
    },
    configureServer(server) {
      const { config, middlewares } = server;
      const { project, options } = getSetup();
      pages = createDevPages(server, project, options, record);
      middlewares.use(serveScripts);
      if (config.appType !== 'custom') middlewares.use(pages.serveSections());
      const advice = adviceFor(config.plugins, true);
      if (advice) config.logger.warn(`[midday] ${advice}`);
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, { filename, originalUrl }) => pages.transform(html, filename, originalUrl),
    },
  };
  return plugin;
}

/** Vite's preview finds `/about/` but not `/about`, which static hosts serve too. */
export function previewSections({ root, base, build }: ResolvedConfig): Connect.NextHandleFunction {
  return (request, response, next) => {
    const path = sitePathOf(request, base);
    const file =
      path &&
      !path.endsWith('/') &&
      !decode(path).includes('..') &&
      join(resolve(root, build.outDir), decode(path), 'index.html');
    const html = file && existsSync(file) ? readFileSync(file, 'utf8') : '';
    if (!isSectionPage(html)) return next();
    const url = (request.url ?? '').replace(/\?|$/, '/$&');
    // A relative base counts from the folder, so the browser has to know that it is one.
    if (html.includes('<base href=".'))
      return void response.writeHead(302, { Location: url }).end();
    request.url = url;
    next();
  };
}
