import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { isReachable } from '../spy/links.ts';

export const DEFAULT_TIMEOUT = 3000;

/** Calls back once an element can be scrolled to, unless the time runs out or the reader scrolls first. */
export function whenRendered(
  find: () => Element | null,
  callback: (element: Element) => void,
  timeout = DEFAULT_TIMEOUT,
): Stop | undefined {
  let element = find();
  if (isReachable(element)) return void callback(element);

  const startY = scrollY;
  const timer = setTimeout(() => stop(), timeout);
  const stop = stopAll(
    () => clearTimeout(timer),
    onReaderInput(() => stop()),
    loop.watch({
      attributes: ['id'],
      measure() {
        element = find();
        if (!isReachable(element)) element = null;
      },
      read() {
        const found = element;
        if (!found) return scrollY !== startY && stop;
        return () => {
          stop();
          callback(found);
        };
      },
    }),
  );
  return stop;
}
