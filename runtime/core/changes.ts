import { isCopy } from './findAll.ts';
import { listen, stopAll, type Stop } from './listen.ts';

export const EVERY_MUTATION = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

/** Whether a mutation has brought, taken or changed an element with one of these attributes. */
export function isMarked(record: MutationRecord, marks: string[]): boolean {
  return marks.some(
    (name) =>
      name === record.attributeName ||
      [...record.addedNodes, ...record.removedNodes].some(
        (node) =>
          node instanceof Element &&
          !isCopy(node) &&
          (node.hasAttribute(name) || node.querySelector(`[${name}]`)),
      ),
  );
}

/** Calls back when something may have moved with no scroll and no mutation, with the node at which that began, if known. */
export function onMove(listener: (restyled?: Node) => void): Stop {
  const onEvent = ({ target }: Event) => listener(target instanceof Node ? target : document);
  const resizes = new ResizeObserver(() => listener());
  resizes.observe(document.documentElement);
  return stopAll(
    () => resizes.disconnect(),
    listen(window, 'resize transitionstart transitionend animationstart animationend', onEvent),
    listen(document, 'load', onEvent),
    listen(document.fonts, 'loadingdone', onEvent),
  );
}
