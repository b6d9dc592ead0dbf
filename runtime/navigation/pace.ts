/** Safari throws past 100 history writes in 30 s, and the host app needs some of those. */
const INTERVAL = 310;

/**
 * Spaces out history writes. The result runs a task soon, if the last call and the last task were
 * long enough ago, and else after a pause. It drops the task that was waiting, so sections that only
 * fly past are never written.
 */
export function createPace(): (task?: () => void) => void {
  let quietAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (task) => {
    clearTimeout(timer);
    if (!task) return;
    const wait = Date.now() < quietAt ? INTERVAL : 0;
    quietAt = Date.now() + INTERVAL;
    timer = setTimeout(() => {
      quietAt = Date.now() + INTERVAL;
      task();
    }, wait);
  };
}
