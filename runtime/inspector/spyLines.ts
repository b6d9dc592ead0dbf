import { OFFSET } from '../attributes.ts';
import { explainOffset } from '../spy/explainOffset.ts';
import { linkedSectionsOf } from '../spy/links.ts';
import { spied } from '../spy/spied.ts';
import { nameOf } from './create.ts';

export interface SpyLine {
  /** In the window. */
  top: number;
  text: string;
}

const SOURCES = {
  attribute: `from ${OFFSET}`,
  option: 'from the "offset" option',
  css: 'from your scroll-padding-top and scroll-margin-top',
  bar: 'from the bottom of',
  none: 'since no bar is pinned across the top',
};

/** What the spied links lead to. */
export function spiedSections(): Element[] {
  return [...spied.navs].flatMap((nav) => linkedSectionsOf(nav)).map(({ element }) => element);
}

/** The line of each nav's current link, or else of its first. Navs that agree share one. */
export function spyLines(option?: number): SpyLine[] {
  const lines = new Map<string, SpyLine>();
  for (const nav of spied.navs) {
    const sections = linkedSectionsOf(nav).filter(({ element }) => element.getClientRects().length);
    const chosen = sections.find(({ link }) => link.ariaCurrent === 'location') ?? sections[0];
    if (!chosen) continue;
    const { offset, line, source, bar } = explainOffset(chosen.link, chosen.element, option);
    const text = `Offset ${Math.round(offset)}px, ${SOURCES[source]}${bar ? ` ${nameOf(bar)}` : ''}`;
    lines.set(text + line, { top: line, text });
  }
  return [...lines.values()];
}
