import type { MiddayOptions } from '../midday.ts';

/** Options whose callback is always the newest one, so that a new function restarts nothing. */
export function latestOptions(get: () => MiddayOptions | undefined): MiddayOptions {
  return { name: get()?.name, onChange: (variants) => get()?.onChange?.(variants) };
}
