// Some rules reach the original and not its copy: they count its siblings, take a value from its parent,
// or are in a sheet that cannot be read. The twins then take what they lack as inline styles.
import { VARIANT } from '../../../attributes.ts';
import { addOns } from '../../addOns.ts';
import { changeAtOnce } from '../../animations.ts';
import { shownIn } from '../../copies/check.ts';
import type { Copy } from '../../copies/copy.ts';
import { isAlike, lookOf, PSEUDOS } from '../../copies/likeness.ts';
import { lendToPseudo } from './pseudos.ts';

/** What a copy as a whole has of its own. */
const OURS = /^(position|inset|top|left|right|bottom|margin|clip$|.*mask)/;
/** Every twin differs in these, for being inert. */
const INERT = /^(interactivity|view-transition-name|will-change)$/;
/** Their computed values may be results of the layout, so they are taken only if all else has not helped. */
const MEASURED = /^(width|height|(inline|block)-size|.*-origin|grid-template-.*)$/;

interface Loan {
  /** How the original and the copy looked once it was made. */
  state: string;
  /** Each twin's inline style before and after. */
  styles: Map<HTMLElement, [own: string, borrowed: string]>;
}

const loans = new WeakMap<Copy, Loan>();

/** How all that shows in these elements looks and lies, as a text to compare. */
function stateOf(...roots: Element[]): string {
  const states = roots.map((root) => {
    const origin = root.getBoundingClientRect();
    return shownIn(root).map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return {
        look: lookOf(each),
        place: width ? [x - origin.x, y - origin.y, width, height].map(Math.round) : null,
        isHovered: each.matches(':hover'),
        hasFocus: each.matches(':focus-within'),
      };
    });
  });
  return JSON.stringify(states);
}

function takeBack(copy: Copy) {
  changeAtOnce(copy.element, () => {
    for (const [twin, [own, borrowed]] of loans.get(copy)?.styles ?? []) {
      if (twin.style.cssText === borrowed) twin.style.cssText = own;
    }
  });
  loans.delete(copy);
}

/** The computed styles that an element, or one of its pseudo-elements, has and its twin has not. */
function lackedBy(
  twin: Element,
  source: Element,
  pseudo?: string,
): [name: string, value: string][] {
  const theirs = getComputedStyle(source, pseudo);
  const ours = getComputedStyle(twin, pseudo);
  if (pseudo && theirs.content === 'none' && ours.content === 'none') return [];
  return [...theirs]
    .filter((name) => theirs.getPropertyValue(name) !== ours.getPropertyValue(name))
    .map((name) => [name, theirs.getPropertyValue(name)]);
}

/** The original must wear the copy's variant. */
function lend(copy: Copy): Loan['styles'] {
  const styles: Loan['styles'] = new Map();
  for (const takesMeasured of [false, true]) {
    for (const source of shownIn(copy.original)) {
      const twin = copy.twinOf(source as HTMLElement);
      const isStateful =
        !takesMeasured && source.matches(':hover,:focus-within,:hover>*,:focus-within>*');
      const isRoot = source === copy.original;
      if (!twin.style || (!isRoot && !isStateful && isAlike(source, twin))) continue;
      const mayTake = (name: string) =>
        !INERT.test(name) && (takesMeasured || !MEASURED.test(name));
      const own = styles.get(twin)?.[0] ?? twin.style.cssText;
      const lacking = lackedBy(twin, source).filter(
        ([name]) => mayTake(name) && !(isRoot && OURS.test(name)),
      );
      if (lacking.length) {
        changeAtOnce(twin, () => {
          for (const [name, value] of lacking) twin.style.setProperty(name, value, 'important');
        });
      }
      for (const pseudo of PSEUDOS) {
        const declarations = lackedBy(twin, source, pseudo)
          .filter(([name]) => mayTake(name))
          .map(([name, value]) => `${name}:${value}!important;`);
        if (declarations.length)
          changeAtOnce(twin, () => lendToPseudo(twin, pseudo, declarations.join('')));
      }
      if (twin.style.cssText !== own) styles.set(twin, [own, twin.style.cssText]);
    }
  }
  return styles;
}

function wear(original: Element, variant: string) {
  if (original.getAttribute(VARIANT) === variant) return;
  changeAtOnce(original, () => {
    original.setAttribute(VARIANT, variant);
    addOns.dress?.(original, original);
  });
}

/** Gives each copy the styles that the original would have in its variant, unless it has them. */
export function mend(copies: Copy[]): void {
  const original = copies[0]?.original;
  if (!original) return;
  // Trying on variants is a change to the page, which must not call for another loan.
  const isCurrent = (copy: Copy) => loans.get(copy)?.state === stateOf(original, copy.element);
  if (copies.every(isCurrent)) return;
  const worn = original.getAttribute(VARIANT) ?? '';
  const lent = copies.map((copy) => {
    takeBack(copy);
    wear(original, copy.variant);
    return [copy, lend(copy)] as const;
  });
  wear(original, worn);
  for (const [copy, styles] of lent)
    loans.set(copy, { styles, state: stateOf(original, copy.element) });
}

export function hasLent(copies: Copy[]): boolean {
  return copies.some((copy) => loans.get(copy)?.styles.size);
}
