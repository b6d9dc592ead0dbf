import { COPIES, COPY, ELEMENT, VARIANT } from '../attributes.ts';
import { follow } from './follow.ts';
import { settle } from './settle.ts';

/** What `:hover` and `:focus` rules commonly set. Those rules never match in an inert copy. */
const STATE_STYLES =
  'display visibility opacity transform color background border-color outline outline-offset box-shadow text-decoration';

/** Takes the copy that the build made for this variant, or starts an empty one. */
export function createCopy(original: HTMLElement, variant: string): HTMLElement {
  const template = document.querySelector<HTMLTemplateElement>(`template[${COPIES}]`);
  const generated = [...(template?.content.children ?? [])].find(
    (copy) =>
      copy.localName === original.localName &&
      copy.getAttribute(ELEMENT) === original.getAttribute(ELEMENT) &&
      copy.getAttribute(VARIANT) === variant,
  );
  return generated
    ? document.importNode(generated as HTMLElement, true)
    : document.createElement(original.localName);
}

/**
 * Brings a copy up to date and puts it last in the original's parent, where lookups by id still
 * find the original first. `scrolled` holds the original's descendants that have been scrolled.
 * Says whether the copy can be put away and shown again as it is.
 */
export function updateCopy(
  copy: HTMLElement,
  original: HTMLElement,
  variant: string,
  overlay: string,
  scrolled: WeakMap<EventTarget, ScrollToOptions>,
): boolean {
  const isInUse = original.matches(':hover,:focus-within');
  const scrolls = new Map<Element, ScrollToOptions | undefined>();
  if (isInUse) {
    // The caller puts back the variant that the original wears.
    original.setAttribute(VARIANT, variant);
    settle(original);
  }
  copy.remove();
  follow(copy, original, (twin, source) => {
    if (scrolled.has(source)) scrolls.set(twin, scrolled.get(source));
    if (!isInUse) return;
    const computed = getComputedStyle(source);
    for (const name of STATE_STYLES.split(' ')) {
      twin.style.setProperty(name, computed.getPropertyValue(name), 'important');
    }
  });
  copy.setAttribute(VARIANT, variant);
  copy.setAttribute(COPY, '');
  copy.setAttribute('aria-hidden', 'true');
  copy.inert = true;
  // WebKit and Chromium keep the original's mask in a property that `mask` may not reset.
  copy.style.cssText += `;${overlay}mask:none;-webkit-mask-box-image:none`;
  original.parentNode?.append(copy);
  for (const [twin, position] of scrolls) twin.scroll(position);
  // Scroll positions are lost out of the page. Styles and field values can change unannounced.
  return !isInUse && !scrolls.size && !copy.querySelector('input,select,textarea');
}
