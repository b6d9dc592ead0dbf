import type { Stop } from '../core/listen.ts';

export interface Throttle {
  /** Runs the task now, or when the interval is over. A later task replaces a waiting one. */
  run(task: () => void): void;
  cancel: Stop;
}

export function createThrottle(interval: number): Throttle {
  let lastRun = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(timer);
  return {
    run(task) {
      const perform = () => {
        lastRun = window.performance.now();
        task();
        // The pause counts from the task's end, however long that took.
        lastRun = window.performance.now();
      };
      const wait = lastRun + interval - window.performance.now();
      cancel();
      if (wait > 0) timer = setTimeout(perform, wait);
      else perform();
    },
    cancel,
  };
}
