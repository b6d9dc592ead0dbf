// A table of contents is made by the same rules in the build and in the browser.
import type { Heading } from '../../manifest.ts';
import type { Phrase } from './phrases.ts';

export interface Entry extends Heading {
  phrases: Phrase[];
}

export interface OutlineEntry extends Entry {
  children: OutlineEntry[];
}

export interface Label {
  /** What a reader takes for a heading's words. */
  text: string;
  /** With the marks that a generator has added. */
  whole: string;
}

export const MAX_TITLE = 300;

/** Text on one line, cut to a length that a link can show. */
export function titleFrom(raw: string): string {
  const text = raw.replace(/\s{2,}|[^\S ]/g, ' ').trim();
  return text.length > MAX_TITLE ? [...text].slice(0, MAX_TITLE).join('') : text;
}

/** The levels that a `data-midday-toc` value names: `h2 h3`, `2,3` or `h2-h4`. Null if malformed. */
export function levelsIn(value: string): number[] | null {
  const levels: number[] = [];
  // JSX writes a bare attribute as "true".
  for (const part of (value === 'true' ? null : value.match(/[^\s,]+/g)) ?? ['2-3']) {
    const [, from = '', to = from] = /^h?([1-6])(?:-h?([1-6]))?$/i.exec(part) ?? [];
    if (!from || to < from) return null;
    for (let level = +from; level <= +to; level++) levels.push(level);
  }
  return levels;
}

const stemFrom = (text: string) =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
    .trim()
    .replace(/\s+/g, '-') || 'section';

/** Makes ids from headings' text, in any script, each different from the others and from those taken. */
export function createSlugger(isTaken: (id: string) => boolean): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const stem = stemFrom(text);
    let count = counts.get(stem) ?? 0;
    let slug = stem;
    while (counts.has(slug) || isTaken(slug)) slug = `${stem}-${++count}`;
    counts.set(slug, 0).set(stem, count);
    return slug;
  };
}

/**
 * Ids for headings that have none. Links may exist to an id made from a heading's whole text, so
 * those are given out first. Where the label makes another, the heading keeps that one as an alias.
 */
export function withIds<Labelled extends Label>(
  headings: Labelled[],
  isTaken: (id: string) => boolean,
): (Labelled & { id: string; alias?: string })[] {
  const slugOf = createSlugger(isTaken);
  return headings
    .map((heading) => ({ ...heading, id: slugOf(heading.whole) }))
    .map((heading) =>
      stemFrom(heading.text) === stemFrom(heading.whole)
        ? heading
        : { ...heading, id: slugOf(heading.text), alias: heading.id },
    );
}

/** Puts each heading under the nearest earlier one of a higher rank. */
export function outlineOf(headings: readonly Entry[]): OutlineEntry[] {
  const roots: OutlineEntry[] = [];
  for (const heading of headings) {
    let siblings = roots;
    for (let last; (last = siblings.at(-1)) && last.level < heading.level;)
      siblings = last.children;
    siblings.push({ ...heading, children: [] });
  }
  return roots;
}
