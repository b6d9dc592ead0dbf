// The script of a page that Astro renders on demand. Its start is sent before its end is known, so
// what the build does for a whole page is left to the browser: to choose features, and to mark islands.
import { PENDING } from './attributes.ts';
import { listen } from './core/listen.ts';
import { readSettings } from './settings.ts';
import { start as releaseIslands } from './start/hydration.ts';
import { NAVS, SECTION_LINK, WRITTEN_TO } from './start/needs.ts';
import { startOnDemand } from './start/onDemand.ts';

/** Those that we would write into. One that waits for a media query or to be seen may never hydrate. */
const ISLANDS = `astro-island:has(${WRITTEN_TO}),${NAVS} astro-island:is([client=load],[client=idle]):has(${SECTION_LINK})`;

function markIslands() {
  for (const island of document.querySelectorAll(ISLANDS)) island.setAttribute(PENDING, 'island');
}

markIslands();
listen(document, 'astro:after-swap', markIslands);
releaseIslands();

const { routing, restoration } = readSettings() as {
  routing?: false;
  restoration?: object | false;
};
startOnDemand({
  forced: { hash: routing, restoration: restoration === undefined ? undefined : !!restoration },
});
