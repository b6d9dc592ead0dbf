import { ONLY, VARIANT } from '../../attributes.ts';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]';

const isShown = (element: Element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

const stopsIn = (child: Element) =>
  [child, ...child.querySelectorAll(FOCUSABLE)].filter((each) => each.matches(FOCUSABLE));

/** If a change of variant has hidden the child that has the focus, hands that to the one shown in its place. */
export function keepFocus(): void {
  const focused = document.activeElement;
  const hidden = focused?.closest(`[${ONLY}]`);
  if (!focused || !hidden || isShown(focused)) return;
  const siblings = [...(hidden.parentElement?.children ?? [])];
  const distance = (child: Element) =>
    siblings.includes(child) ? Math.abs(siblings.indexOf(child) - siblings.indexOf(hidden)) : 1e9;
  const [stops = []] = [...(hidden.closest(`[${VARIANT}]`)?.querySelectorAll(`[${ONLY}]`) ?? [])]
    .sort((a, b) => distance(a) - distance(b))
    .map((child) => stopsIn(child).filter(isShown))
    .filter(({ length }) => length);
  const href = focused.getAttribute('href');
  const next =
    stops.find((stop) => href && stop.getAttribute('href') === href) ??
    stops[stopsIn(hidden).indexOf(focused)] ??
    stops[0];
  (next as HTMLElement | undefined)?.focus({ preventScroll: true });
}
