import { readable, type Readable } from 'svelte/store';
import type { SpyOptions } from '../../../spy/spyOptions.ts';
import { watchCurrent } from '../watchCurrent.ts';

/** A store of the current section's id, among these or else all sections with an id. */
export function currentSection(
  ids?: readonly string[],
  options?: SpyOptions,
): Readable<string | null> {
  return readable<string | null>(null, (set) => {
    if (typeof document === 'undefined') return;
    let stop: (() => void) | undefined;
    // A store is first read in the middle of a render, when Svelte allows no change of state.
    let isWanted = true;
    queueMicrotask(() => isWanted && (stop = watchCurrent(set, ids, options)));
    return () => {
      isWanted = false;
      stop?.();
      set(null);
    };
  });
}
