import { createSpy } from '../createSpy.ts';
import type { SpyOptions } from '../../spy/spyOptions.ts';

/** Reports the current section to a framework's setter, as well as to the author's callback. */
export function watchCurrent(
  set: (id: string | null) => void,
  ids?: readonly string[],
  options?: SpyOptions,
): () => void {
  return createSpy(ids, {
    ...options,
    onActiveChange(id, previousId) {
      set(id);
      options?.onActiveChange?.(id, previousId);
    },
  }).destroy;
}
