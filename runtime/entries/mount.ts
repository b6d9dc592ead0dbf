// What the plugin adds to annotated components, so that the features start once they have mounted.
import { PENDING } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { findAll } from '../core/findAll.ts';
import type { Settings } from '../settings.ts';
import { isReactMounted, poll } from './hydration.ts';
import { WRITTEN_TO } from '../start/needs.ts';

type Ref = ((element: Element | null) => unknown) | { current: unknown };
type Setup = (props: unknown, context: unknown) => unknown;

/** Server-rendered markup that we cannot put a ref on waits this long, at most, to be hydrated. */
const PATIENCE = 1000;

export function createMount(starters: ((settings: Settings) => void)[], settings: Settings) {
  const refs = new WeakMap<Ref, Ref>();
  let isStarted = false;

  function start() {
    if (!isStarted) for (const starter of starters) attempt(() => starter(settings));
    isStarted = true;
  }

  function ref(element: Element | null) {
    // Solid calls a ref before the element is in the page.
    queueMicrotask(() => {
      element?.removeAttribute(PENDING);
      start();
    });
  }

  /** Joins ours to the author's ref. The result is as stable as theirs, so it is not called more often. */
  function withRef(theirs?: Ref | null): Ref {
    if (!theirs) return ref;
    const joined =
      refs.get(theirs) ??
      ((element: Element | null) => {
        ref(element);
        if (typeof theirs === 'function') return theirs(element);
        theirs.current = element;
      });
    refs.set(theirs, joined);
    return joined;
  }

  return {
    start,
    ref,
    withRef,
    /** For spread props, which may hold a ref that would replace ours. */
    withProps: (props?: { ref?: Ref }) =>
      props && 'ref' in Object(props) ? { ...props, ref: withRef(props.ref) } : props,
    withSetup(component: { setup?: Setup }, onMounted: (hook: () => void) => void) {
      const { setup } = component;
      component.setup = (props, context) => {
        onMounted(start);
        return setup?.(props, context);
      };
      return component;
    },
    startWhenHydrated() {
      if (typeof document === 'undefined') return;
      const rendered = findAll(WRITTEN_TO);
      poll(() => rendered.every(isReactMounted), start, PATIENCE);
    },
  };
}
