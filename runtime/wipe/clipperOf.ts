import { styleOf } from '../core/geometry.ts';

/** The nearest ancestor whose `overflow` can cut an element. A positioned one escapes those between. */
export function clipperOf(element: Element): Element | null {
  const { position } = styleOf(element);
  if (position === 'fixed') return null;
  return (
    (position === 'absolute' && (element as HTMLElement).offsetParent) || element.parentElement
  );
}
