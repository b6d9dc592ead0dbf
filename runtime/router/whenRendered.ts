import { startTimeout } from '../core/clocks.ts';
import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { isReachable } from '../spy/links.ts';

export const DEFAULT_TIMEOUT = 3000;

/**
 * Calls back once an element can be scrolled to, and again if it is replaced, as a router replaces
 * the old page's. It gives up when the time runs out or the reader scrolls.
 */
export function whenRendered(
  find: () => Element | null,
  callback: (element: Element) => void,
  timeout = DEFAULT_TIMEOUT,
): Stop {
  const isLate = startTimeout(timeout);
  const startY = scrollY;
  let element: Element | null = null;
  let reported: Element | undefined;
  const stop: Stop = stopAll(
    onReaderInput(() => stop()),
    loop.watch({
      attributes: ['id'],
      measure() {
        element = find();
        if (!isReachable(element)) element = null;
      },
      read() {
        const found = element;
        if (isLate() || (!found && !reported && scrollY !== startY)) return stop;
        return !!found && !reported?.isConnected && (() => callback((reported = found)));
      },
    }),
  );
  return stop;
}
