import { SECTION, TARGET } from '../attributes.ts';
import { create } from './create.ts';
import type { SpyLine } from './spyLines.ts';

const LABEL_HEIGHT = 22;

function labelOf(section: Element): string {
  const targets = section.getAttribute(TARGET)?.trim();
  const variant = section.closest(`[${SECTION}]`)?.getAttribute(SECTION)?.trim() || 'default';
  return [variant, section.id && `#${section.id}`, targets && `for ${targets}`]
    .filter(Boolean)
    .join(' · ');
}

/** Draws the outlines of the sections in view, and the spy's lines. */
export function drawOverlay(overlay: HTMLElement, sections: Element[], lines: SpyLine[]): void {
  const parts: HTMLElement[] = [];
  const below = Math.max(0, ...lines.map(({ top }) => top + LABEL_HEIGHT));
  const labelTops = new Map<Element, number>();
  for (const section of sections) {
    const { left, top, bottom, width, height } = section.getBoundingClientRect();
    if (!height || bottom < 0 || top > window.innerHeight) continue;
    // A label stays in view while its section is, under the labels of the sections around it.
    let labelTop = Math.max(top, Math.min(below, bottom - LABEL_HEIGHT));
    for (const [outer, outerTop] of labelTops) {
      if (outer.contains(section)) labelTop = Math.max(labelTop, outerTop + LABEL_HEIGHT);
    }
    labelTops.set(section, labelTop);
    const label = create('span', {}, labelOf(section));
    label.style.top = `${labelTop - top}px`;
    const outline = create('div', { className: 'section' }, label);
    outline.classList.toggle('unnamed', !section.hasAttribute(SECTION));
    outline.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    parts.push(outline);
  }
  for (const { top, text } of lines) {
    const line = create('div', { className: 'line' }, create('span', {}, text));
    line.style.top = `${top}px`;
    parts.push(line);
  }
  const isSame = (part: Element, index: number) =>
    part.isEqualNode(overlay.children[index] ?? null);
  if (parts.length !== overlay.children.length || !parts.every(isSame))
    overlay.replaceChildren(...parts);
}
