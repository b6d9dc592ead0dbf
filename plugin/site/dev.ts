import type { IncomingMessage, ServerResponse } from 'node:http';
import { decode } from '../../runtime/spy/fragment.ts';
import { scriptNamed, type Asset } from '../script.ts';

const FOLDER = '@midday/';

/** A stylesheet is made for its page, so its name, a hash of it, is not enough to make it again. */
const stylesheets = new Map<string, Asset>();

export function devScriptUrl(base: string): (script: Asset) => string {
  return (script) => {
    if (script.fileName.endsWith('.css')) stylesheets.set(script.fileName, script);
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
  const script = name && (stylesheets.get(name) ?? scriptNamed(name));
  if (!script) return next();
  response.setHeader('Content-Type', name.endsWith('.css') ? 'text/css' : 'text/javascript');
  response.end(script.code);
}

export type Warner = (page: string, lines: string[]) => void;

/** Logs a page's warnings when they differ from last time, not on every reload. `record` is always told. */
export function createWarner(log: (line: string) => void, record?: Warner): Warner {
  const logged = new Map<string, string>();
  return (page, lines) => {
    record?.(page, lines);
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
