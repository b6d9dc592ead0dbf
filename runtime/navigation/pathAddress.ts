import { listen, stopAll } from '../core/listen.ts';
import type { Settings } from '../settings.ts';
import { decode } from '../core/fragment.ts';
import { destinationOf } from '../spy/links.ts';
import { spied } from '../spy/spied.ts';
import { hashAddress, withoutHash, type Address } from './address.ts';
import { clickedLink, openHash } from './followLinks.ts';
import { sectionIn, sectionPath } from './sectionPath.ts';
import { visit } from './visit.ts';

type PathOptions = Pick<Settings, 'page' | 'paths' | 'trailingSlash'>;

/** With no word from the build, a path that ends in a section's id is taken to be that section's. */
function guessPagePath(isSection: (id: string) => boolean): string {
  const [, folder = '', name = ''] = /^(.*\/)([^/]+)\/?$/.exec(location.pathname) ?? [];
  return isSection(decode(name)) ? folder : location.pathname;
}

export function pathAddress(options: PathOptions, isSection: (id: string) => boolean): Address {
  const path =
    options.page === undefined
      ? guessPagePath(isSection)
      : new URL(options.page, document.baseURI).pathname;

  // Relative links and assets would follow the URL as it changes, so their base is pinned.
  const base = document.createElement('base');
  if (!document.querySelector('base[href]')) {
    base.href = sectionIn(path, location.pathname) ? path : location.pathname;
    document.head.prepend(base);
  }

  const read = () =>
    location.href.includes('#') ? hashAddress.read() : sectionIn(path, location.pathname);
  spied.path = path;
  // As with any link, one to where the URL is already adds no entry.
  visit.open = (hash) =>
    location[decode(hash.slice(1)) === read() ? 'replace' : 'assign'](withoutHash(location) + hash);
  return {
    read,
    urlOf(id) {
      // A section that the build did not see has no page, so its path would not survive a reload.
      const hasPage = id && (options.paths?.includes(id) ?? true);
      const url = new URL(hashAddress.urlOf(hasPage ? '' : id));
      url.pathname = hasPage ? sectionPath(path, id) + (options.trailingSlash ? '/' : '') : path;
      return url.href;
    },
    stop: stopAll(
      // Against the pinned base, any remaining "#" link would load the page anew.
      listen<MouseEvent>(
        window,
        'click',
        (event) => {
          const link = event.defaultPrevented ? undefined : clickedLink(event);
          const href = link?.getAttribute('href');
          if (!link || !href?.startsWith('#') || destinationOf(link)) return;
          event.preventDefault();
          openHash(href);
        },
        {},
      ),
      () => {
        spied.path = visit.open = undefined;
        base.remove();
      },
    ),
  };
}
