// The mistakes that take a layout or a cascade to see, which the build has not.
import { AUTO, DEFAULT_VARIANT, ELEMENT, SECTION, TARGET, VARIANT } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { addOns } from '../wipe/addOns.ts';
import { autoVariants } from '../wipe/auto/names.ts';
import { nameOf } from './create.ts';

/** A script may fix a header only once the page scrolls, so one sighting is enough. */
const seenPinned = new WeakSet<Element>();

function isPinned(element: Element): boolean {
  for (let each: Element | null = element; each; each = each.parentElement) {
    if (/fixed|sticky/.test(getComputedStyle(each).position)) seenPinned.add(element);
  }
  // Where only a pane scrolls, an element that is laid over it stays put.
  const isOverPane =
    getComputedStyle(element).position === 'absolute' &&
    (document.scrollingElement?.scrollHeight ?? 0) <= window.innerHeight;
  return isOverPane || seenPinned.has(element);
}

function stylesOf(element: Element, pseudo?: string): string {
  const style = getComputedStyle(element, pseudo);
  if (style.display === 'none' || (pseudo && style.content === 'none')) return '';
  const names = [...style].filter((name) => !/^(--|transition)/.test(name));
  return names.map((name) => style.getPropertyValue(name)).join();
}

const lookOf = (element: Element): string =>
  [element, ...element.querySelectorAll('*')]
    .map((each) => [undefined, '::before', '::after'].map((pseudo) => stylesOf(each, pseudo)))
    .join();

/** The variants that give an element the same styles as `default`. It wears each within one task, unseen. */
function lookAlikesOf(element: Element, variants: string[]): string[] {
  const written = findAll(`[${VARIANT}]`, element).map((each) => each.getAttribute(VARIANT));
  if (written.length) return variants.filter((variant) => !written.includes(variant));

  const worn = element.getAttribute(VARIANT);
  const running = new Set(element.getAnimations({ subtree: true }));
  const newTransitions = () =>
    element
      .getAnimations({ subtree: true })
      .filter((each) => each instanceof CSSTransition && !running.has(each));
  function wear(variant: string | null) {
    if (variant === null) element.removeAttribute(VARIANT);
    else element.setAttribute(VARIANT, variant);
    addOns.dress?.(element, element);
    // Ending one transition starts another in each child that inherits the property.
    for (let started; (started = newTransitions()).length;) {
      for (const transition of started) transition.cancel();
    }
  }
  function lookIn(variant: string) {
    wear(variant);
    return lookOf(element);
  }
  const plain = lookIn(DEFAULT_VARIANT);
  const alike = variants.filter((variant) => lookIn(variant) === plain);
  wear(worn);
  return alike;
}

function variantsOf(element: Element): string[] {
  const name = element.getAttribute(ELEMENT)?.trim() ?? '';
  const variants = new Set(
    findAll(`[${SECTION}]`)
      .filter((section) => section.getAttribute(TARGET)?.match(/\S+/g)?.includes(name) ?? true)
      .map((section) => section.getAttribute(SECTION)?.trim() || DEFAULT_VARIANT),
  );
  if (element.hasAttribute(AUTO))
    for (const variant of Object.values(autoVariants(element.getAttribute(AUTO))))
      variants.add(variant);
  variants.delete(DEFAULT_VARIANT);
  return [...variants];
}

const shownElements = () =>
  findAll(`[${ELEMENT}],[${AUTO}]`).filter((each) => each.getClientRects().length);

export function unpinnedElements(): string[] {
  return shownElements()
    .filter((element) => !isPinned(element))
    .map(
      (element) =>
        `${nameOf(element)} is neither fixed nor sticky, so no section passes under it. Give it "position: fixed" or "position: sticky".`,
    );
}

export function sameLookingVariants(): string[] {
  return shownElements().flatMap((element) =>
    lookAlikesOf(element, variantsOf(element)).map(
      (variant) =>
        `Variant ${JSON.stringify(variant)} looks the same as "default" on ${nameOf(element)}. Style [${VARIANT}=${JSON.stringify(variant)}], or write its markup.`,
    ),
  );
}

/** Changes when the look of the variants is worth checking again, which is slow. */
export function variantsSignature(): string {
  const elements = shownElements().map((each) => [each.className, variantsOf(each)]);
  return JSON.stringify([window.innerWidth, document.styleSheets.length, elements]);
}
