import type { ActionReturn } from 'svelte/action';
import { midday as start, type MiddayOptions } from '../../midday.ts';
import { latestOptions } from '../latestOptions.ts';

/** The action: `<header use:midday>`. */
export function midday(
  element: HTMLElement,
  options?: MiddayOptions,
): ActionReturn<MiddayOptions | undefined> {
  const { destroy } = start(
    element,
    latestOptions(() => options),
  );
  return { update: (next) => void (options = next), destroy };
}
