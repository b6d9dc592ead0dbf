import {
  restoreScroll,
  type ScrollRestorationOptions,
} from '../navigation/restoration/restoreScroll.ts';

export interface ScrollRestoration {
  /** Restores an element as if it had `data-midday-scroll-key`. The result undoes that. */
  register(key: string, element: Element): () => void;
  destroy(): void;
}

/** Returns the window and each keyed element to its place on Back, Forward and reload. */
export function createScrollRestoration(options: ScrollRestorationOptions = {}): ScrollRestoration {
  const registered = new Map<string, Element>();
  return {
    register(key, element) {
      registered.set(key, element);
      return () => void (registered.get(key) === element && registered.delete(key));
    },
    destroy: restoreScroll(options, registered),
  };
}
