/** Safari throws past 100 history writes in 30 s, and the host app needs some of those. */
const INTERVAL = 310;

export interface Pace {
  /** Runs a task now, if the last call and the last task were long enough ago; else after a pause. */
  run(task: () => void): void;
  cancel(): void;
}

/** Spaces out history writes. Sections that only fly past are never written. */
export function createPace(): Pace {
  let quietAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(timer);
  return {
    run(task) {
      const isQuiet = globalThis.performance.now() >= quietAt;
      quietAt = globalThis.performance.now() + INTERVAL;
      cancel();
      if (isQuiet) return task();
      timer = setTimeout(() => {
        quietAt = globalThis.performance.now() + INTERVAL;
        task();
      }, INTERVAL);
    },
    cancel,
  };
}
