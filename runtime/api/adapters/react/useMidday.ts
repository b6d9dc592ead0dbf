import { useLayoutEffect, useRef, type RefObject } from 'react';
import { midday, type MiddayInstance, type MiddayOptions } from '../../midday.ts';
import { latestOptions } from '../latestOptions.ts';
import { useElementEffect, useLatest } from './hooks.ts';

/** Wipes the element in a ref. Gives a ref to the instance. */
export function useMidday(
  ref: RefObject<HTMLElement | null>,
  options: MiddayOptions = {},
): RefObject<MiddayInstance | null> {
  const instance = useRef<MiddayInstance | null>(null);
  const latest = useLatest(options);
  useElementEffect(
    useLayoutEffect,
    () => [ref.current],
    options.name ?? '',
    () => {
      instance.current =
        ref.current &&
        midday(
          ref.current,
          latestOptions(() => latest.current),
        );
      return () => {
        instance.current?.destroy();
        instance.current = null;
      };
    },
  );
  return instance;
}
