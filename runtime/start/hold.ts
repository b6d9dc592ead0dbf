import { PENDING } from '../attributes.ts';
import { managersOf } from '../core/manage.ts';
import { featuresWhere } from './features.ts';

/** Keeps the features that have yet to start on an element off it, with no change to it. Gives the release. */
export function hold(element: Element): () => void {
  const stop = () => {};
  const managers = featuresWhere(({ isPerElement }) => isPerElement)
    .map(managersOf)
    .filter((each) => !each.has(element));
  for (const each of managers) each.set(element, stop);
  return () => {
    for (const each of managers) if (each.get(element) === stop) each.delete(element);
    // The features look again when this attribute changes.
    if (element.toggleAttribute(PENDING)) element.removeAttribute(PENDING);
    else element.setAttribute(PENDING, '');
  };
}
