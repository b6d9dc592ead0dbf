// A large header is mostly menus that are closed. Their twins stay empty, and the check passes them
// over, so that such a header costs no more than what shows of it.
import { styleOf } from '../../../core/geometry.ts';
import { loop } from '../../../core/loop.ts';
import type { Copy } from '../../copies/copy.ts';
import { isSame } from '../../isSame.ts';
import { important } from '../../copies/windowStyles.ts';

/** What holds fewer elements than this is copied, hidden or not. */
const LEAST_SIZE = 20;

const VISIBLE = { visibilityProperty: true };

interface Moment {
  frame: unknown;
  version: number;
}

const answers = new WeakMap<Element, { at: Moment; isFolded: boolean }>();
/** For each copy, the elements whose twins are empty. */
const emptied = new WeakMap<Copy, Set<Element>>();
/** The copies that are not like their original while any twin is empty. */
const filled = new WeakSet<Copy>();

function isHidden(element: Element): boolean {
  const { display, visibility } = styleOf(element);
  // An empty twin can keep the room of a block, but not that of a run of text.
  return display === 'none' || (visibility === 'hidden' && !/^(inline|contents)$/.test(display));
}

function hidesMany(element: Element): boolean {
  const inner = element.querySelectorAll('*');
  if (inner.length < LEAST_SIZE) return false;
  if (styleOf(element).display === 'none') return true;
  // Unlike `display`, `visibility` can be turned on again further in.
  for (let index = 0; index < inner.length; index++) {
    if (inner[index]?.checkVisibility?.(VISIBLE) ?? true) return false;
  }
  return true;
}

/** Whether an element holds many others, and nothing of it shows. */
export function isFolded(element: Element): boolean {
  if (!element.firstElementChild || !isHidden(element)) return false;
  const at: Moment = { frame: document.timeline.currentTime, version: loop.version };
  let answer = answers.get(element);
  if (!answer || !isSame(answer.at, at))
    answers.set(element, (answer = { at, isFolded: hidesMany(element) }));
  return answer.isFolded;
}

/** Empties an element's twin if that may be, and then gives the styles that keep its room. */
export function fold(copy: Copy, source: Element): string | undefined {
  const twin = copy.twinOf(source);
  const sources = emptied.get(copy) ?? new Set();
  emptied.set(copy, sources);
  // The copy's variant may show what the original's hides.
  const mayFold = source !== copy.original && !filled.has(copy);
  if (!mayFold || !isFolded(source) || (twin.isConnected && !isHidden(twin))) {
    sources.delete(source);
    return;
  }
  sources.add(source);
  twin.replaceChildren();
  const { display, width, height } = styleOf(source);
  return display === 'none' ? '' : important(`width:${width};height:${height};`);
}

/** Fills the twins of what has come to show. */
export function unfold(copy: Copy): void {
  const sources = emptied.get(copy);
  for (const source of Array.from(sources ?? [])) {
    if (copy.original.contains(source)) copy.follow(source);
    else sources?.delete(source);
  }
}

/** Fills all twins for good. What is hidden may yet shape what shows, by its margins or by `:has()`. */
export function fill(copy: Copy): void {
  filled.add(copy);
  unfold(copy);
}
