import {
  cloneElement,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactElement,
  type Ref,
  type RefObject,
} from 'react';

export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value);
  useLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
}

/** The same for options that are equal but for which functions they hold, and elements, which are left out. */
export function keyOf(options: unknown): string {
  return JSON.stringify(options, (name, value: unknown) =>
    name === 'container' ? undefined : typeof value === 'function' ? true : value,
  );
}

/** Options whose callbacks are always those of the newest render. */
export function withLatestCallbacks<Options extends object>(latest: RefObject<Options>): Options {
  const entries = Object.entries(latest.current).map(([name, value]: [string, unknown]) => {
    const call = (...parts: unknown[]) =>
      (latest.current as Record<string, (...all: unknown[]) => void>)[name]?.(...parts);
    return [name, typeof value === 'function' ? call : value];
  });
  return Object.fromEntries(entries) as Options;
}

/**
 * An effect that also restarts when an element in a ref changes. A ref is only set after rendering,
 * so it cannot be a dependency.
 */
export function useElementEffect(
  useEffect: typeof useLayoutEffect,
  getElements: () => (Element | null | undefined)[],
  key: string,
  start: () => (() => void) | undefined,
): void {
  const running = useRef<{ elements: unknown[]; key: string; stop?: () => void }>(undefined);
  useEffect(() => {
    const elements = getElements();
    const last = running.current;
    if (last?.key === key && elements.every((each, index) => each === last.elements[index])) return;
    last?.stop?.();
    running.current = { elements, key, stop: start() };
  });
  useEffect(
    () => () => {
      running.current?.stop?.();
      running.current = undefined;
    },
    [],
  );
}

/** A child with our ref beside its own, so that no wrapper is needed to reach its element. */
export function useChildWithRef(
  child: ReactElement | undefined,
  ours: (element: Element | null) => void,
): ReactElement | undefined {
  const typed = child as
    (ReactElement<{ ref?: Ref<Element> }> & { ref?: Ref<Element> }) | undefined;
  // React 18 keeps the ref beside the props, and takes no clean-up function from one.
  const theirs = typed?.props.ref ?? typed?.ref;
  const ref = useMemo(() => {
    let cleanUp: (() => void) | void;
    return (element: Element | null) => {
      ours(element);
      if (!element && typeof cleanUp === 'function') cleanUp();
      else if (typeof theirs === 'function') cleanUp = theirs(element);
      else if (theirs) theirs.current = element;
    };
  }, [ours, theirs]);
  return typed && cloneElement(typed, { ref });
}
