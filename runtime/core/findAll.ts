import { isCopy } from './changes.ts';

/** The author's elements that match, never those in our copies. */
export function findAll<Type extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Type[] {
  return [...root.querySelectorAll<Type>(selector)].filter((element) => !isCopy(element));
}
