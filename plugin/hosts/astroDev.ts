import type { Connect } from 'vite';
import { decode } from '../../runtime/spy/fragment.ts';
import { describeError, format } from '../diagnostics.ts';
import { applyInsertions } from '../html/insertions.ts';
import { planPage } from '../html/planPage.ts';
import { encodePath } from '../html/urls.ts';
import type { Options } from '../options.ts';
import { STREAMED } from '../server/astroMiddleware.ts';
import { createWarner, devScriptUrl, ownersOf, type Warner } from '../site/dev.ts';
import { holdHtml } from './holdResponse.ts';

/** Transforms each page that Astro's dev server renders, and serves path mode's pages in place of a 404. */
export function transformResponses(
  app: Connect.Server,
  { options, isDev }: { options: Options & { base: string }; isDev: boolean },
  log: (line: string) => void,
  record: Warner,
): Connect.NextHandleFunction {
  const base = options.base.replace(/\/?$/, '/');
  const warn = createWarner(log, record);
  const retried = new WeakSet<object>();

  function plan(html: string, file: string) {
    try {
      const result = planPage(html, { options, file, scriptUrl: devScriptUrl(base), isDev });
      warn(
        file,
        result.diagnostics.map((diagnostic) => format(diagnostic, file)),
      );
      return result;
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
    const html = await holdHtml(response, next, isStreamed);
    // A page on demand has been sent already, and is only checked.
    if (response.writableEnded) return void plan(html, file);

    const owners = response.statusCode === 404 && request.method === 'GET' && ownersOf(path);
    if (owners) {
      const [file = ''] = owners.files;
      retried.add(request);
      request.url = request.originalUrl = base + encodePath(file).replace(/index\.html$/, '');
      const owner = await holdHtml(response, () => app(request, response));
      const { sectionPages = [], sectionHead = [], insertions = [] } = plan(owner, file) ?? {};
      const isSection =
        response.statusCode === 200 && sectionPages.some(({ id }) => id === owners.id);
      if (isSection)
        return void response.end(applyInsertions(owner, [...sectionHead, ...insertions]));
      response.statusCode = 404;
    }
    response.end(applyInsertions(html, plan(html, file)?.insertions ?? []));
  };
}
