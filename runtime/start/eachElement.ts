import { PENDING } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import type { Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { manage, managersOf } from '../core/manage.ts';
import { shared } from '../core/shared.ts';

const isPending = (element: Element) =>
  element.closest(`[${PENDING}]`) ?? element.querySelector(`[${PENDING}]`);

/**
 * Runs a feature on every element with one of these attributes, for as long as it is in the page.
 * An element that a script has taken over, or destroyed the feature on, is left to that script.
 */
export function eachElement(
  feature: string,
  attributes: string[],
  start: (element: HTMLElement) => Stop | undefined,
  isFuller = false,
): void {
  const managers = managersOf(feature);
  const started = new Map<Element, Stop>();
  // However many scripts and modules ask for a feature, one watcher serves, with the fuller `start`.
  const starter = shared(`start.${feature}`, () => {
    loop.watch({ attributes: [...attributes, PENDING], measure });
    return { start };
  });
  if (isFuller) starter.start = start;

  function measure() {
    const found = new Set<Element>(findAll(`[${attributes.join('],[')}]`));
    for (const [element, stop] of started) {
      if (found.has(element)) continue;
      stop();
      started.delete(element);
      if (managers.get(element) === stop) managers.delete(element);
    }
    for (const element of found) {
      if (managers.has(element) || isPending(element)) continue;
      started.set(
        element,
        manage(feature, element, () => starter.start(element as HTMLElement)),
      );
    }
  }
}
