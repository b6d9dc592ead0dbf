import { posix } from 'node:path';
import { decode } from '../../runtime/core/fragment.ts';
import { folderOfBase, hasOrigin, isRelative, urlBetween } from '../html/urls.ts';

export interface AssetPlaces {
  /** As the page has to write it. */
  url: string;
  /** The paths in the output at which that URL may look for the file. */
  paths: string[];
}

/**
 * How the page at `file` reaches our file at `path`, given where the site is served and the page's
 * own `<base href>`. Undefined if no URL is sure to.
 */
export function assetPlacesOf(
  path: string,
  file: string,
  { base, authored = '' }: { base?: string; authored?: string },
): AssetPlaces | undefined {
  if (hasOrigin(authored) && !hasOrigin(base ?? '')) return;
  if (!isRelative(base)) return { url: urlBetween(file, path, base), paths: [path] };
  const folder = folderOfBase(authored);
  if (!folder.startsWith('/')) {
    const from = posix.join(posix.dirname(file), decode(folder), 'page');
    return from.startsWith('../') ? undefined : { url: urlBetween(from, path), paths: [path] };
  }
  // Any leading part of that base may be where the site is served, so the file is put under each rest.
  const names = posix.normalize(folder).split('/').filter(Boolean).map(decode);
  if (names.some((name) => /^\.\.?$|[/\\:\p{Cc}]/u.test(name))) return;
  const paths = [...names, ''].map((_, index) => posix.join(...names.slice(index), path));
  return { url: urlBetween('page', path), paths };
}
