import { WINDOW } from '../attributes.ts';

/** Whether a node is one of our windows, or lies in one. */
export function isCopy(node: Node): boolean {
  return !!(node instanceof Element ? node : node.parentElement)?.closest(`[${WINDOW}]`);
}

/** The author's elements that match, never those in our copies. */
export function findAll<Type extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Type[] {
  return [...root.querySelectorAll<Type>(selector)].filter((element) => !isCopy(element));
}
