import { parseSheet, type Sheet } from './parseSheet.ts';

export interface ReadSheet {
  /** Gives a stylesheet by its path in the site, if there is one. */
  (path: string): Sheet | undefined;
  /** Gives that of a `<style>` by its text. */
  inline?(text: string): Sheet;
}

/** A parsed sheet takes some fifteen times the memory of its text. Within either of these, all are kept. */
const KEPT_SHEETS = 8;
const KEPT_CHARACTERS = 2_000_000;

/** Keeps the sheets that were asked for last. */
function keepingRecent<Found extends Sheet | undefined>(get: (key: string) => Found) {
  const kept = new Map<string, Found>();
  let size = 0;
  return (key: string): Found => {
    const sheet = kept.has(key) ? (kept.get(key) as Found) : get(key);
    if (!kept.delete(key)) size += sheet?.size ?? 0;
    kept.set(key, sheet);
    for (const [oldest, dropped] of kept) {
      if (kept.size <= KEPT_SHEETS || size <= KEPT_CHARACTERS) break;
      kept.delete(oldest);
      size -= dropped?.size ?? 0;
    }
    return sheet;
  };
}

/** A sheet that many pages share is parsed once, and those that each have their own do not pile up. */
export function sheetReader(read: (path: string) => string | undefined): ReadSheet {
  const inline = keepingRecent(parseSheet);
  const linked = keepingRecent((path) => {
    const text = read(path);
    return text === undefined ? undefined : inline(text.replace(/^\uFEFF/, ''));
  });
  return Object.assign(linked, { inline });
}
