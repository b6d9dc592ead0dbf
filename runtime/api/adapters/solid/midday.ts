import { createEffect, createSignal, onCleanup, untrack, type Accessor } from 'solid-js';
import { midday as start, type MiddayInstance, type MiddayOptions } from '../../midday.ts';
import { latestOptions } from '../latestOptions.ts';

declare module 'solid-js' {
  namespace JSX {
    interface Directives {
      midday: MiddayOptions | true;
    }
  }
}

function wipeWhileMounted(
  element: Accessor<HTMLElement | null | undefined>,
  options: Accessor<MiddayOptions | undefined>,
): Accessor<MiddayInstance | null> {
  const [instance, setInstance] = createSignal<MiddayInstance | null>(null);
  createEffect(() => {
    const target = element();
    const started = setInstance(
      target ? untrack(() => start(target, latestOptions(options))) : null,
    );
    onCleanup(() => started?.destroy());
  });
  return instance;
}

/** Wipes an element. Gives an accessor for the instance. */
export function createMidday(
  element: Accessor<HTMLElement | null | undefined>,
  options?: MiddayOptions,
): Accessor<MiddayInstance | null> {
  return wipeWhileMounted(element, () => options);
}

/** The directive: `<header use:midday>`. */
export function midday(
  element: HTMLElement,
  value?: Accessor<MiddayOptions | true | undefined>,
): void {
  wipeWhileMounted(
    () => element,
    () => {
      const options = value?.();
      return options === true ? undefined : options;
    },
  );
}
