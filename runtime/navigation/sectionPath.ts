import { decode, stemOf } from '../core/fragment.ts';

/** `/about` for a section of `/` or `/index.html`; `/guide/about` for one of `/guide.html`. */
export function sectionPath(pagePath: string, id: string): string {
  return `${stemOf(pagePath)}/${encodeURIComponent(id)}`;
}

/** The id that a path names under a page, or an empty string. */
export function sectionIn(pagePath: string, path: string): string {
  const folder = `${stemOf(pagePath)}/`;
  const name = path.startsWith(folder) ? path.slice(folder.length) : '';
  const isPage = stemOf(path) === stemOf(pagePath);
  return isPage ? '' : decode(/^([^/]+)(\/|\/index\.html)?$/.exec(name)?.[1] ?? '');
}
