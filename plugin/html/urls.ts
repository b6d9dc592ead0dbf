import { posix } from 'node:path';
import { decode } from '../../runtime/core/fragment.ts';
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

/** For a host that serves the site's files under these URLs or paths too: which file a URL leads to. */
export function pathUnder(prefixes: string[]): (url: URL) => string | undefined {
  return (url) => {
    const folder = prefixes
      .map((prefix) => new URL(withSlash(prefix), 'https://site.invalid'))
      .find(({ host, pathname }) => host === url.host && url.pathname.startsWith(pathname));
    return folder && decode(url.pathname.slice(folder.pathname.length));
  };
}

/** The URL by which one file in the output folder refers to another. */
export function urlBetween(from: string, to: string, base = './'): string {
  if (!isRelative(base)) return withSlash(base) + encodePath(to);
  const path = encodePath(posix.relative(`/${posix.dirname(from)}`, `/${to}`));
  return path.startsWith('../') ? path : `./${path}`;
}
