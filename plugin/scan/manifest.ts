import { SECTION, TARGET } from '../../runtime/attributes.ts';
import type { Heading, Manifest, ManifestSection } from '../../runtime/manifest.ts';
import { titleFrom } from '../../runtime/spy/toc/outline.ts';
import type { PageLink } from './links.ts';
import { has, isElement, valueOf, wordsOf, type Element } from './markup.ts';
import type { Anchor, Scan } from './scan.ts';
import { headingTextOf, textOf } from './text.ts';

export function isSectionElement(element: Element): boolean {
  return element.tagName === 'section' || has(element, SECTION);
}

/** A section has an id, and is a `<section>`, has a variant, or is where a spied link leads. */
export function manifestOf(scan: Scan, links: PageLink[]): Manifest {
  const linkTo = new Map<Anchor | undefined, Element>();
  for (const { anchor, element, isSpied } of links) {
    if (isSpied && !linkTo.has(anchor)) linkTo.set(anchor, element);
  }

  const sections: ManifestSection[] = [];
  /** For every anchor, the innermost section that it is or is in. */
  const around = new Map<Anchor | undefined, ManifestSection | undefined>();
  for (const anchor of scan.anchors) {
    const { id, element, heading } = anchor;
    const parent = around.get(anchor.parent);
    const link = linkTo.get(anchor);
    if (!(link || isSectionElement(element)) || scan.ids.get(id) !== anchor) {
      if (element.childNodes.some(isElement)) around.set(anchor, parent);
      continue;
    }
    const section = {
      id,
      title:
        titleFrom(valueOf(element, 'aria-label') ?? '') ||
        (heading && headingTextOf(heading)) ||
        (link && textOf(link)) ||
        titleFrom(id),
      variant: valueOf(element, SECTION)?.trim() || null,
      targets: wordsOf(element, TARGET),
      parent: parent?.id ?? null,
      depth: parent ? parent.depth + 1 : 0,
    };
    sections.push(section);
    around.set(anchor, section);
  }

  const headings: Heading[] = [];
  for (const heading of scan.headings) {
    const id = valueOf(heading, 'id');
    if (id) headings.push({ id, text: headingTextOf(heading), level: Number(heading.tagName[1]) });
  }
  return { sections, headings };
}
