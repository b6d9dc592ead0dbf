import { LINE, OFFSET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { explainOffset } from '../spy/explainOffset.ts';
import { pixelsOf, type Line } from '../spy/line/line.ts';
import {
  inherited,
  linkedSectionsOf,
  outermostNavs,
  sectionsOf,
  type LinkedSection,
} from '../spy/links.ts';
import { viewOf } from '../spy/panes/framedView.ts';
import { spied } from '../spy/spied.ts';
import { compiledManifest } from './compiledSpy.ts';
import { nameOf } from './create.ts';

export interface SpyLine {
  /** In the window. */
  top: number;
  text: string;
}

/** The plugin's options of these names. */
export interface SpyOptions {
  offset?: number;
  line?: Line;
}

const SOURCES = {
  attribute: `from ${OFFSET}`,
  option: 'from the "offset" option',
  css: 'from your scroll-padding-top and scroll-margin-top',
  bar: 'from the bottom of',
  none: 'since no bar is pinned across the top',
};

/** For each spied nav, its links' sections. */
function spiedNavs(): LinkedSection[][] {
  if (!compiledManifest()) return [...spied.navs].map((nav) => linkedSectionsOf(nav));
  return outermostNavs().map((nav) => sectionsOf(findAll('a[href]', nav), nav));
}

/** What the spied links lead to. */
export const spiedSections = (): Element[] =>
  spiedNavs()
    .flat()
    .map(({ element }) => element);

function offsetLineOf(section: LinkedSection, option?: number): SpyLine {
  const { offset, line, source, bar } = explainOffset(section.link, section.element, option);
  const text = `Offset ${Math.round(offset)}px, ${SOURCES[source]}${bar ? ` ${nameOf(bar)}` : ''}`;
  return { top: line, text };
}

/** Where a section becomes current, if the author has set that apart from where it lands. */
function askedLineOf({ link, element }: LinkedSection, option?: Line): SpyLine | undefined {
  const { top, height, zoom } = viewOf(element);
  for (const [asked, source] of [
    [inherited(link, LINE), LINE],
    [option, 'the "line" option'],
  ] as const) {
    const pixels = pixelsOf(asked, height, zoom);
    if (pixels !== undefined)
      return { top: top + pixels, text: `Current at ${Math.round(pixels)}px, from ${source}` };
  }
}

/** The lines of each nav's current link, or else of its first. Navs that agree share them. */
export function spyLines(options: SpyOptions): SpyLine[] {
  const lines = new Map<string, SpyLine>();
  for (const all of spiedNavs()) {
    const sections = all.filter(({ element }) => element.getClientRects().length);
    const chosen = sections.find(({ link }) => link.ariaCurrent === 'location') ?? sections[0];
    if (!chosen) continue;
    for (const line of [offsetLineOf(chosen, options.offset), askedLineOf(chosen, options.line)])
      if (line) lines.set(line.text + line.top, line);
  }
  return [...lines.values()];
}
