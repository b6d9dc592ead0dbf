// What the script of a compiled page goes by. It shares nothing, so this reads the same manifest and layout.
import { ELEMENT, FALLBACK, MANIFEST } from '../attributes.ts';
import type { CompiledManifest } from '../compiled/spy/manifest.ts';
import { isTheirs, PADDING } from '../compiled/spy/rootStyle.ts';
import { findAll } from '../core/findAll.ts';
import { isClearAt } from '../spy/content.ts';
import type { OffsetExplanation } from '../spy/explainOffset.ts';
import { destinationOf, offsetAskedBy, type LinkedSection } from '../spy/links.ts';
import { insetOf } from '../spy/scrollInsets.ts';

/** The page's manifest, for as long as the page is compiled. */
export function compiledManifest(): Partial<CompiledManifest> | undefined {
  const tag = document.querySelector(`[${MANIFEST}] + [${FALLBACK}]`)?.previousElementSibling;
  return tag ? JSON.parse(tag.textContent) : undefined;
}

/** For each spied nav, its links' sections. */
export function compiledNavs({ navs, sections }: Partial<CompiledManifest>): LinkedSection[][] {
  return (navs ? findAll(navs) : []).map((nav) =>
    findAll<HTMLAnchorElement>('a[href]', nav).flatMap((link) => {
      const element = destinationOf(link);
      return element && sections?.includes(element.id) ? { id: element.id, element, link } : [];
    }),
  );
}

let lastAuthoredPadding = 0;

/** Ours hides the author's. On a page that has one, ours is there only while a landing is under way. */
function authoredPadding(): number {
  const root = document.documentElement;
  const isOurs = root.style.getPropertyValue(PADDING) && !isTheirs(PADDING);
  if (!isOurs) lastAuthoredPadding = insetOf(root, 'scrollPaddingTop');
  return lastAuthoredPadding;
}

/** How far a bar reaches over a section. One that wipes counts while its copies stand in for it. */
function reachOver(section: Element, bar: Element): number {
  const { position, top } = getComputedStyle(bar);
  const box = bar.getBoundingClientRect();
  const isStuck = position === 'sticky' && bar.parentElement?.contains(section);
  const reach = isStuck ? Math.min(box.bottom, parseFloat(top) + box.height) : box.bottom;
  const isSeen = bar.checkVisibility?.({
    visibilityProperty: true,
    opacityProperty: !bar.hasAttribute(ELEMENT),
  });
  const middle = window.innerWidth / 2;
  const isAcrossTop = box.left < middle && middle < box.right && reach < window.innerHeight / 2;
  return (isStuck || position === 'fixed') && isSeen !== false && isAcrossTop ? reach : 0;
}

export function explainCompiledOffset(
  { link, element }: LinkedSection,
  { offset, bars = 'header' }: Partial<CompiledManifest>,
): OffsetExplanation {
  if (offset !== undefined) {
    const source = offsetAskedBy(link) === undefined ? 'option' : 'attribute';
    return { offset, line: offset, source };
  }
  const reach = (bar: Element) => reachOver(element, bar);
  const [bar] = findAll(bars)
    .filter((each) => reach(each) > 0)
    .sort((a, b) => reach(b) - reach(a));
  const cover = bar ? reach(bar) : 0;
  const authored = authoredPadding() + insetOf(element, 'scrollMarginTop');
  return authored && isClearAt(element, authored, cover)
    ? { offset: authored, line: authored, source: 'css' }
    : { offset: cover, line: cover, source: bar ? 'bar' : 'none', bar };
}
