import { VARIANT } from '../../runtime/attributes.ts';
import { find, has, type Element } from '../scan/markup.ts';

/** Whether the author wrote the element's copies. */
export function isHeadless(element: Element): boolean {
  return !!find(element.childNodes, (child) => has(child, VARIANT));
}
