// The script of a page that Astro renders on demand. Its start is sent before its end is known, so
// what the build does for a whole page is left to the browser: to choose features, and to mark islands.
// A server island brings it too, into a page that may be prerendered and have a script of its own.
import { ISLAND_TAG, PENDING, SETTINGS } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { ANY_NAV } from '../navs.ts';
import { readSettings } from '../settings.ts';
import { release } from './hydration.ts';
import { SECTION_LINK, WRITTEN_TO } from '../start/needs.ts';
import { startOnDemand } from '../start/onDemand.ts';

/** Those that we would write into. One that waits for a media query or to be seen may never hydrate. */
function findIslands(): Element[] {
  const holding = (islands: string, inner: string) =>
    findAll(islands).filter((island) => island.querySelector(inner));
  return [
    ...holding('astro-island', WRITTEN_TO),
    ...holding(`:is(${ANY_NAV}) astro-island:is([client=load],[client=idle])`, SECTION_LINK),
  ];
}

const seen = new WeakSet<Element>();
/** Those that came with a server island, for a page that has none. */
let islandSettings: Element | undefined;

function prepare() {
  for (const tag of findAll(`script[${ISLAND_TAG}]`)) {
    // Beside the island's own elements, it would upset selectors such as `header + main`.
    tag.remove();
    tag.removeAttribute(ISLAND_TAG);
    if (!tag.hasAttribute('src')) (islandSettings = tag).setAttribute(SETTINGS, '');
  }
  if (islandSettings && !document.querySelector(`script[${SETTINGS}]`))
    document.head.append(islandSettings);

  for (const island of findIslands()) {
    if (seen.has(island)) continue;
    seen.add(island);
    island.setAttribute(PENDING, 'island');
    release(island);
  }
}

prepare();

const { routing, restoration } = readSettings() as {
  routing?: string | false;
  restoration?: object | false;
};
startOnDemand({
  prepare,
  forced: {
    hash: routing === undefined ? undefined : routing === 'hash',
    restoration: restoration === undefined ? undefined : !!restoration,
  },
});
