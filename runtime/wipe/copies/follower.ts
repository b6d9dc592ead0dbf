import { VARIANT } from '../../attributes.ts';
import { EVERY_MUTATION } from '../../core/changes.ts';
import type { Copy } from './copy.ts';

/** Keeps the copies that are `open` like their original. It calls `onChange` once it has followed a mutation. */
export function createFollower(original: HTMLElement, open: () => Copy[], onChange: () => void) {
  let ancestors: Element[] = [];
  /** The elements that were last seen hovered, pressed or focused. */
  let stateful: Element[] = [];

  function follow(sources: Node[], isDeep?: boolean) {
    for (const copy of open()) for (const source of new Set(sources)) copy.follow(source, isDeep);
  }

  // At once, so that a copy's transitions start in the same frame as the original's.
  const mutations = new MutationObserver((records) => {
    const sources = records.flatMap(({ target, attributeName }) =>
      attributeName === VARIANT ? [] : target,
    );
    follow(sources);
    if (sources.length) onChange();
  });

  return {
    /** Follows all anew, since rules or parts may have come. Says whether the original has been moved. */
    restart(): boolean {
      const [parent] = ancestors;
      ancestors = [];
      mutations.observe(original, EVERY_MUTATION);
      for (
        let each = original.parentElement;
        each && each !== document.documentElement;
        each = each.parentElement
      ) {
        ancestors.push(each);
        mutations.observe(each, { attributes: true });
      }
      follow([original], true);
      return parent !== ancestors[0];
    },

    /** Catches up with what makes no mutation. */
    catchUp(): void {
      const before = stateful;
      stateful = [...original.querySelectorAll(':hover,:active,:focus-within')];
      follow([original, ...ancestors, ...before, ...stateful]);
    },

    /** Brings a closed copy up to date. Gives it inside twins of the ancestors, so that `body > header` matches it. */
    wrap(copy: Copy): Element {
      copy.follow(original, true);
      return ancestors.reduce((inner, ancestor) => {
        copy.follow(ancestor);
        copy.twinOf(ancestor).replaceChildren(inner);
        return copy.twinOf(ancestor);
      }, copy.element);
    },

    stop: () => mutations.disconnect(),
  };
}
