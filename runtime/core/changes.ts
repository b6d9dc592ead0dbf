import { COPY } from '../attributes.ts';
import { listen, stopAll, type Stop } from './listen.ts';

export interface Changes {
  /** Replaces what is watched: these elements' places, and these attributes anywhere. */
  track(elements: Set<Element>, attributes: string[]): void;
  /** Makes a change that is known to move nothing. */
  overlook(write: () => void): void;
  stop: Stop;
}

export function isCopy(element: Element): boolean {
  return !!element.closest(`[${COPY}]`);
}

/** Calls back when something tracked may have moved, come or gone, and for nothing else. */
export function observeChanges(onChange: () => void): Changes {
  // An element moves when an ancestor or one of their children changes height.
  const heights = new Map<Element, number>();
  let ancestors = new Set<Node>();
  let selector = '';

  const resizes = new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries) {
      const height = borderBoxSize[0]?.blockSize ?? 0;
      if (Math.abs((heights.get(target) ?? 0) - height) > 0.05) onChange();
      heights.set(target, height);
    }
  });

  const matters = ({ target, attributeName, addedNodes, removedNodes }: MutationRecord) =>
    attributeName
      ? !isCopy(target as Element)
      : [...addedNodes, ...removedNodes].some(
          (node) =>
            node instanceof Element &&
            !isCopy(node) &&
            (ancestors.has(target) || node.matches(selector) || node.querySelector(selector)),
        );
  const check = (records: MutationRecord[]) => records.some(matters) && onChange();
  const mutations = new MutationObserver(check);

  return {
    track(elements, attributes) {
      const neighbours = new Set<Element>();
      ancestors = new Set();
      for (let { parentNode: parent } of elements) {
        for (; parent && !ancestors.has(parent); parent = parent.parentNode) {
          ancestors.add(parent);
          for (const child of parent.children) if (!child.hasAttribute(COPY)) neighbours.add(child);
        }
      }
      for (const element of heights.keys()) {
        if (!neighbours.delete(element)) {
          heights.delete(element);
          resizes.unobserve(element);
        }
      }
      for (const element of neighbours) {
        heights.set(element, element.getBoundingClientRect().height);
        resizes.observe(element, { box: 'border-box' });
      }
      selector = `[${attributes.join('],[')}]`;
      mutations.observe(document, { subtree: true, childList: true, attributeFilter: attributes });
    },
    overlook(write) {
      check(mutations.takeRecords());
      write();
      mutations.takeRecords();
    },
    stop: stopAll(
      listen(window, 'resize', onChange),
      // Reveal-on-scroll effects move a section without resizing anything.
      listen<TransitionEvent>(window, 'transitionend animationend', ({ target, propertyName }) => {
        const moves = !propertyName || /^(trans|margin)/.test(propertyName);
        if (moves && heights.has(target as Element)) onChange();
      }),
      () => {
        resizes.disconnect();
        mutations.disconnect();
      },
    ),
  };
}
