import { FALLBACK, MANIFEST } from '../attributes.ts';

/** The page's manifest, for as long as the page is compiled. */
export const compiledManifest = (): Element | null =>
  document.querySelector(`[${MANIFEST}]:has(+ [${FALLBACK}])`);
