import { isCopy } from './findAll.ts';
import { listen, stopAll, type Stop } from './listen.ts';

export const EVERY_MUTATION = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

export interface Changes {
  /** Replaces the attributes that mark what is looked for. */
  lookFor(attributes: string[]): void;
  /** Makes writes of our own, which count only if they change what is looked for. */
  overlook(write: () => void): void;
  stop: Stop;
}

/**
 * Calls `onMove` when anything but scrolling may have moved something, and `onFind` when an element
 * that is looked for has come, gone or changed its mark.
 */
export function observeChanges(onMove: () => void, onFind: () => void): Changes {
  let marks: string[] = [];
  let body: Element | null | undefined;

  const isMarked = (node: Node, selector = `[${marks.join('],[')}]`) =>
    marks.length &&
    node instanceof Element &&
    (node.matches(selector) || node.querySelector(selector));

  function check(records: MutationRecord[], onOther?: () => void) {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (isCopy(target)) continue;
      const nodes = [...addedNodes, ...removedNodes].filter((node) => !isCopy(node));
      if (marks.includes(attributeName ?? '') || nodes.some((node) => isMarked(node)))
        return onFind();
      onOther?.();
    }
  }

  const mutations = new MutationObserver((records) => check(records, onMove));
  const resizes = new ResizeObserver(onMove);
  const scheme = matchMedia('(prefers-color-scheme:dark)');
  mutations.observe(document, EVERY_MUTATION);

  return {
    lookFor(attributes) {
      marks = attributes;
      // A router may have swapped the body.
      if (body === document.body) return;
      resizes.disconnect();
      resizes.observe((body = document.body) ?? document.documentElement);
    },
    overlook(write) {
      check(mutations.takeRecords(), onMove);
      write();
      check(mutations.takeRecords());
    },
    stop: stopAll(
      listen(window, 'resize', onMove),
      listen(scheme, 'change', onMove),
      listen(document.fonts, 'loadingdone', onMove),
      listen(
        document,
        'load transitionstart transitionend animationstart animationend',
        ({ target }) => isCopy(target as Node) || onMove(),
      ),
      () => {
        resizes.disconnect();
        mutations.disconnect();
      },
    ),
  };
}
