import { stopAll, type Stop } from './listen.ts';
import { shared } from './shared.ts';

/** Whoever last started a feature on each element. An entry outlives its stop, so markup does not restart it. */
export function managersOf(feature: string): WeakMap<Element, Stop> {
  return shared(feature, () => new WeakMap());
}

/** Starts a feature on an element, in place of any earlier start. The result may be called twice. */
export function manage(feature: string, element: Element, start: () => Stop | undefined): Stop {
  const managers = managersOf(feature);
  managers.get(element)?.();
  const stop = stopAll(start());
  managers.set(element, stop);
  return stop;
}
