import { createSignal, onCleanup, onMount, type Accessor } from 'solid-js';
import type { SpyOptions } from '../../../spy/spyOptions.ts';
import { watchCurrent } from '../watchCurrent.ts';

/** The current section's id, among these or else all sections with an id. */
export function createCurrentSection(
  ids?: readonly string[],
  options?: SpyOptions,
): Accessor<string | null> {
  const [current, setCurrent] = createSignal<string | null>(null);
  onMount(() => onCleanup(watchCurrent(setCurrent, ids, options)));
  return current;
}
