import { posix } from 'node:path';
import type { PageUrl } from '../scan/links.ts';

export function encodePath(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/');
}

export function isRelative(base = './'): boolean {
  return !/^(\/|https?:)/.test(base);
}

export function hasOrigin(url: string): boolean {
  return /^\s*([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
}

/** The folder that a `<base href>` makes relative URLs count from. Empty for the page's own. */
export function folderOfBase(href: string): string {
  const path = href
    .trim()
    .replace(/[?#].*/s, '')
    .replaceAll('\\', '/');
  return /(^|\/)\.\.?$/.test(path) ? `${path}/` : path.replace(/[^/]*$/, '');
}

const withSlash = (base: string) => base.replace(/\/?$/, '/');

/** `file` is a page's path in the output folder, such as `docs/index.html`. */
export function pageUrlOf(file: string | undefined, base = './'): PageUrl {
  return {
    path: file && `/${encodePath(file)}`.replace(/\/index\.html$/, '/'),
    base: isRelative(base) ? undefined : withSlash(new URL(base, 'https://site.invalid').pathname),
  };
}

/** The URL by which one file in the output folder refers to another. */
export function urlBetween(from: string, to: string, base = './'): string {
  if (!isRelative(base)) return withSlash(base) + encodePath(to);
  const path = encodePath(posix.relative(`/${posix.dirname(from)}`, `/${to}`));
  return path.startsWith('../') ? path : `./${path}`;
}
