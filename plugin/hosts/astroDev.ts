import type { ServerResponse } from 'node:http';
import type { Connect } from 'vite';
import { decode } from '../../runtime/core/fragment.ts';
import { describeKind, warningsFor } from '../compile/summary.ts';
import { sheetReader } from '../css/pageStyles.ts';
import { describeError, format } from '../diagnostics.ts';
import { readPage } from '../html/encoding.ts';
import { planPage } from '../html/planPage.ts';
import { encodePath } from '../html/urls.ts';
import type { Options } from '../options.ts';
import { STREAMED } from '../server/astroMiddleware.ts';
import { markEdited } from '../server/headers.ts';
import { nonceInHeaders } from '../server/nonce.ts';
import { sourcesIn, verdictOf } from '../site/costs.ts';
import { createWarner, DEV_FOLDER, devScriptUrl, ownersOf, type Warner } from '../site/dev.ts';
import { textIn } from '../site/siteFiles.ts';
import { headersOf, holdHtml } from './holdResponse.ts';
import { codeIn } from './servedFiles.ts';

const ON_DEMAND = 'This page gets the full runtime, since it is rendered on demand.';

interface DevContext {
  options: Options & { base: string };
  isDev: boolean;
  root: string;
  /** Astro inlines all other stylesheets in its dev server. */
  publicDir?: string;
}

/** Transforms each page that Astro's dev server renders, and serves path mode's pages in place of a 404. */
export function transformResponses(
  app: Connect.Server,
  { options, isDev, root, publicDir }: DevContext,
  log: (line: string) => void,
  record: Warner,
): Connect.NextHandleFunction {
  const base = options.base.replace(/\/?$/, '/');
  const warn = createWarner(log, record);
  const read = (path: string) => (publicDir ? textIn(publicDir, path) : undefined);
  const sourceOf = sourcesIn(root, publicDir);
  const retried = new WeakSet<object>();

  /** The page as it is to be sent: as itself, or as the page of one of its sections, if it has that. */
  function edit(bytes: Buffer, file: string, response: ServerResponse, section?: string) {
    try {
      const page = readPage(bytes);
      const nonce = nonceInHeaders(headersOf(response)) ?? options.nonce;
      // A page on demand is only checked here, and is never compiled.
      const compile = response.hasHeader(STREAMED) ? false : options.compile;
      const plan = planPage(page.text, {
        options: { ...options, nonce, compile },
        file,
        scriptUrl: devScriptUrl(base),
        assetsDir: DEV_FOLDER,
        readSheet: sheetReader(read),
        readScript: (path) => read(path) ?? codeIn(root, path),
        isDev,
      });
      const lines = plan.diagnostics.map((diagnostic) => format(diagnostic, file));
      if (response.hasHeader(STREAMED)) warn(file, lines, ON_DEMAND);
      else {
        const verdict = verdictOf(plan, file, page.text, { read, sourceOf });
        lines.push(...warningsFor([{ ...verdict, file }]));
        warn(file, lines, plan.kind ? describeKind(verdict) : '');
      }
      if (section === undefined) return page.insert(plan.insertions);
      if (plan.sectionPages.some(({ id }) => id === section))
        return page.insert([...plan.sectionHead, ...plan.insertions]);
    } catch (error) {
      log(describeError(error, file));
    }
  }

  return async (request, response, next) => {
    // Astro's router asks for pages with fetch(), which sends no "text/html".
    const isAsset = /^(script|style|image|font|video|audio)$/.test(
      `${request.headers['sec-fetch-dest']}`,
    );
    if (retried.has(request) || isAsset) return next();
    const path = `/${(request.originalUrl ?? '').split('?')[0]?.slice(base.length) ?? ''}`;
    const file = decode(path.endsWith('.html') ? path : path.replace(/\/?$/, '/index.html')).slice(
      1,
    );
    const isStreamed = () => response.hasHeader(STREAMED) && response.statusCode !== 404;
    const held = await holdHtml(response, next, isStreamed);
    const isOnDemand = response.hasHeader(STREAMED);
    // A page on demand has had its edits, and is only checked. Part of a page cannot be.
    const isChecked = !isOnDemand || /<!doctype/i.test(held.toString('latin1', 0, 1024));
    const edited = isChecked ? edit(held, file, response) : undefined;
    if (response.writableEnded) return;
    const page = (!isOnDemand && edited) || held;
    const headers = headersOf(response);

    const owners = response.statusCode === 404 && request.method === 'GET' && ownersOf(path);
    if (owners) {
      const [file = ''] = owners.files;
      const { statusMessage } = response;
      const missing = response.getHeaders();
      for (const name of ['content-length', 'etag', STREAMED]) headers.delete(name);
      response.statusMessage = '';
      retried.add(request);
      request.url = request.originalUrl = base + encodePath(file).replace(/index\.html$/, '');
      const owner = await holdHtml(response, () => app(request, response));
      const section = response.statusCode === 200 && edit(owner, file, response, owners.id);
      if (section) {
        markEdited(headers, section.length);
        return void response.end(section);
      }
      for (const name of response.getHeaderNames()) headers.delete(name);
      for (const [name, value = ''] of Object.entries(missing)) response.setHeader(name, value);
      Object.assign(response, { statusCode: 404, statusMessage });
    }
    if (page.length !== held.length) markEdited(headers, page.length);
    else if (request.method === 'HEAD') markEdited(headers);
    response.end(page);
  };
}
