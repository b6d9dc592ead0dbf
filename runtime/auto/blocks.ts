import { AUTO, DEFAULT_VARIANT, SHAPE } from '../attributes.ts';
import type { Section } from '../wipe/nearby.ts';
import { snapSpan } from '../wipe/pixels.ts';
import { NOT_CONTENT, paintOfBlock } from './paint.ts';

/** Blocks this near the element are judged, and judged again once they have moved a quarter as far. */
const HORIZON = 1600;
/** Of the element's width. A wider block counts by its share, so that a row of tiles adds up. */
const LEAST_SHARE = 0.2;
/** A shaped section is named, and paints nothing outside its outline. */
const PASSED_OVER = `${NOT_CONTENT},[${SHAPE}]`;
const EVERYWHERE = {
  top: -Infinity,
  bottom: Infinity,
  left: -Infinity,
  right: Infinity,
} as DOMRect;

interface Block extends Omit<Section, 'top' | 'bottom'> {
  /** How light it is, and how light the element's whole width is along it. */
  light: number;
  mean: number;
}

const judged = new WeakMap<Element, { version: number; y: number; blocks: Block[] }>();

/** How light the page is where nothing paints it. */
function canvasLight(): number {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  const scheme = getComputedStyle(document.documentElement).colorScheme.replace(
    'normal',
    meta?.content ?? '',
  );
  const isDark =
    /dark/.test(scheme) &&
    (!/light/.test(scheme) || matchMedia('(prefers-color-scheme:dark)').matches);
  return isDark ? 0 : 1;
}

/** The blocks near an element that are wide enough to count, in the order in which they are painted. */
function judge(over: DOMRect): Block[] {
  const blocks: Block[] = [];
  const canvas = canvasLight();
  let hasCanvas = false;

  function visit(element: Element, opacity: number) {
    let box = element.getBoundingClientRect();
    const { top, height, left, right } = box;
    const share = (Math.min(right, over.right) - Math.max(left, over.left)) / over.width;
    const isNear =
      top < over.bottom + HORIZON &&
      top + Math.max(height, element.scrollHeight) > over.top - HORIZON;
    // A wrapper may have no box of its own.
    if (
      (height && (share < LEAST_SHARE || !isNear) && element.parentElement) ||
      element.matches(PASSED_OVER)
    )
      return;
    const style = getComputedStyle(element);
    // A dialog, a drawer or a preloader lies over the page.
    if (style.display === 'none' || (style.position === 'fixed' && +style.zIndex > 0)) return;
    opacity *= +style.opacity;

    const paint = paintOfBlock(element, style, box);
    const isRoot = !element.parentElement;
    // The root's background fills the window, or else the body's does.
    if (isRoot || (element === document.body && !hasCanvas)) box = EVERYWHERE;
    hasCanvas ||= isRoot && paint.alpha > 0;
    const counts =
      style.visibility === 'visible' && height > 8 && (height >= over.height || share > 0.9);
    if (counts || box === EVERYWHERE) {
      const [x, y] = [(left + right) / 2, top + height / 2];
      const row = blocks.filter((each) => each.box.top <= y && y < each.box.bottom);
      const behind =
        row.findLast((each) => each.box.left <= x && x < each.box.right)?.light ?? canvas;
      const change = (paint.light - behind) * paint.alpha * opacity;
      const mean = (row.at(-1)?.mean ?? canvas) + change * (box === EVERYWHERE ? 1 : share);
      // One that paints nothing is kept, in no variant, to tell how far a pane has scrolled.
      const variant = isRoot || change ? (mean < 0.5 ? 'dark' : DEFAULT_VARIANT) : '';
      blocks.push({ element, box, light: behind + change, mean, variant });
    }
    for (const child of element.children) visit(child, opacity);
  }

  visit(document.documentElement, 1);
  return blocks;
}

export function blocksUnder(element: Element, over: DOMRect, version: number): Section[] {
  if (!element.hasAttribute(AUTO) || !over.width) return [];
  const y = document.documentElement.getBoundingClientRect().top;
  const known = judged.get(element);
  let isStale = known?.version !== version || Math.abs(y - known.y) > HORIZON / 4;
  let blocks = (known?.blocks ?? []).map((block) => {
    const box = block.box === EVERYWHERE ? EVERYWHERE : block.element.getBoundingClientRect();
    isStale ||= Math.abs(box.top - block.box.top) > HORIZON / 4;
    return { ...block, box };
  });
  if (isStale) judged.set(element, { version, y, blocks: (blocks = judge(over)) });
  return blocks.flatMap((block) => (block.variant ? { ...block, ...snapSpan(block.box) } : []));
}
