import { AUTO } from '../../attributes.ts';
import { boxOf } from '../../core/geometry.ts';
import { loop } from '../../core/loop.ts';
import type { PlacedSection } from '../nearby.ts';
import { snapSpan } from '../pixels.ts';
import { judge, type Block } from './judge.ts';
import { autoVariants } from './names.ts';
import { framed, FULL_SHARE, HORIZON } from './surfaces.ts';

interface Judgement {
  version: number;
  /** Those that paint nothing are kept too, to tell how far a pane has scrolled. */
  blocks: Block[];
  /** The box of each, and the window's position, at the last look. */
  boxes: DOMRect[];
  y: number;
}

const EVERYWHERE = { top: -Infinity, bottom: Infinity };

const judged = new WeakMap<Element, Judgement>();

/** A section for each of a block's bands, now that it lies in this box. */
function sectionsOf(block: Block, box: DOMRect, value: string | null): PlacedSection[] {
  const { element, turns, isCanvas, frames } = block;
  const { light, dark } = autoVariants(value);
  if (!turns.length) return [];
  const shown = isCanvas ? EVERYWHERE : framed(box, frames);
  return turns.flatMap(({ at, isDark }, index) => {
    const next = turns[index + 1];
    const top = Math.max(at ? box.top + at : -Infinity, shown.top);
    const bottom = Math.min(next ? box.top + next.at : Infinity, shown.bottom);
    const variant = isDark ? dark : light;
    return top < bottom ? { element, box, variant, ...snapSpan({ top, bottom }) } : [];
  });
}

/** Whether a band across the page has slid since the last look, with no scroll of the window. */
function isSliding(known: Judgement, boxes: DOMRect[]): boolean {
  return (
    known.y === window.scrollY &&
    known.blocks.some(({ share, turns }, index) => {
      const [before, now] = [known.boxes[index], boxes[index]] as [DOMRect, DOMRect];
      const hasSlid = before.top !== now.top && Math.abs(before.height - now.height) < 0.01;
      return hasSlid && share > FULL_SHARE && turns.length;
    })
  );
}

export function blocksUnder(element: Element, over: DOMRect, version: number): PlacedSection[] {
  if (!element.hasAttribute(AUTO) || !over.width) return [];
  const known = judged.get(element);
  let blocks = known?.blocks ?? [];
  let boxes = blocks.map((block) => boxOf(block.element));
  // No event tells of each step of a transition.
  if (known && isSliding(known, boxes)) loop.schedule();
  const hasGoneFar = ({ box }: Block, index: number) =>
    Math.abs((boxes[index] as DOMRect).top - box.top) > HORIZON / 4;
  if (known?.version !== version || blocks.some(hasGoneFar)) {
    blocks = judge(over);
    boxes = blocks.map(({ box }) => box);
  }
  judged.set(element, { version, blocks, boxes, y: window.scrollY });
  const value = element.getAttribute(AUTO);
  return blocks.flatMap((block, index) => sectionsOf(block, boxes[index] as DOMRect, value));
}
