import {
  createElement,
  isValidElement,
  useCallback,
  useEffect,
  useRef,
  type ReactNode,
} from 'react';
import { createSpy } from '../../createSpy.ts';
import type { SpyOptions } from '../../../spy/spyOptions.ts';
import {
  keyOf,
  useChildWithRef,
  useElementEffect,
  useLatest,
  withLatestCallbacks,
} from './hooks.ts';

export interface ScrollSpyProps extends Omit<SpyOptions, 'container' | 'onActiveChange'> {
  children?: ReactNode;
  /** The scrolling element. Default: the one that the sections are found to be in. */
  root?: Element | null;
  /** Has no effect: one line decides, not ratios. */
  threshold?: number | number[];
  onChangeActiveId?: SpyOptions['onActiveChange'];
}

/** Marks the current link among its children. Around a single tag, it adds nothing to the DOM. */
export function ScrollSpy({
  children,
  root,
  onChangeActiveId,
  ...rest
}: ScrollSpyProps): ReactNode {
  const options = { ...rest, container: root, onActiveChange: onChangeActiveId };
  const latest = useLatest<SpyOptions>(options);
  const nav = useRef<Element | null>(null);
  const setNav = useCallback((element: Element | null) => void (nav.current = element), []);
  const isTag = isValidElement(children) && typeof children.type === 'string';
  const child = useChildWithRef(isTag ? children : undefined, setNav);

  useElementEffect(
    useEffect,
    () => [nav.current, root],
    keyOf(options),
    () => (nav.current ? createSpy(nav.current, withLatestCallbacks(latest)).destroy : undefined),
  );
  return child ?? createElement('div', { ref: setNav, style: { display: 'contents' } }, children);
}
