import { SECTION, TARGET } from '../../runtime/attributes.ts';
import type { Manifest, ManifestSection } from '../../runtime/manifest.ts';
import type { PageLink } from './links.ts';
import { has, textOf, valueOf, wordsOf, type Element } from './markup.ts';
import type { Anchor, Scan } from './scan.ts';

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
    around.set(anchor, parent);
    if (scan.ids.get(id) !== anchor || !(link || isSectionElement(element))) continue;
    const section = {
      id,
      title:
        valueOf(element, 'aria-label')?.trim() ||
        (heading && textOf(heading)) ||
        (link && textOf(link)) ||
        id,
      variant: valueOf(element, SECTION)?.trim() || null,
      targets: wordsOf(element, TARGET),
      parent: parent?.id ?? null,
      depth: parent ? parent.depth + 1 : 0,
    };
    sections.push(section);
    around.set(anchor, section);
  }

  const headings = scan.headings.flatMap((heading) => {
    const id = valueOf(heading, 'id');
    return id ? { id, text: textOf(heading), level: Number(heading.tagName[1]) } : [];
  });
  return { sections, headings };
}
