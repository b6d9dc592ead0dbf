import type { IncomingMessage, ServerResponse } from 'node:http';
import { decode } from '../../runtime/core/fragment.ts';
import { scriptNamed, type Asset } from '../script.ts';

export const DEV_FOLDER = '@midday';
const FOLDER = `${DEV_FOLDER}/`;

/** These may be made for one page, so a name, which is a hash, is not enough to make one again. */
const assets = new Map<string, Asset>();

export function devScriptUrl(base: string): (script: Asset) => string {
  return (script) => {
    assets.set(script.fileName, script);
    return base.replace(/\/?$/, '/') + FOLDER + script.fileName;
  };
}

/** Middleware that serves the runtime in a dev server. */
export function serveScripts(
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
): void {
  const name = request.url?.split(`/${FOLDER}`)[1];
  const script = name && (assets.get(name) ?? scriptNamed(name));
  if (!script) return next();
  response.setHeader('Content-Type', name.endsWith('.css') ? 'text/css' : 'text/javascript');
  response.end(script.code);
}

/** `kind` says whether the page is compiled, and why not. */
export type Warner = (page: string, lines: string[], kind?: string) => void;

/** Logs a page's warnings when they differ from last time, not on every reload. `record` is always told. */
export function createWarner(log: (line: string) => void, record?: Warner): Warner {
  const logged = new Map<string, string>();
  return (page, lines, kind) => {
    record?.(page, lines, kind);
    if (logged.get(page) !== lines.join()) lines.forEach((line) => log(line));
    logged.set(page, lines.join());
  };
}

/** The pages, as paths in the output, that a URL's path could be a section of; and that section's id. */
export function ownersOf(path: string): { id: string; files: string[] } | undefined {
  const [, folder = '', name = ''] = /^\/(.*?)\/?([^/]+?)(?:\/|\/index\.html)?$/.exec(path) ?? [];
  const segments = folder.split('/').map(decode);
  if (!name || segments.some((segment) => /^\.\.$|[/\\\0]/.test(segment))) return;
  const stem = segments.join('/');
  return {
    id: decode(name),
    files: stem ? [`${stem}/index.html`, `${stem}.html`] : ['index.html'],
  };
}
