/** Starts with the next frame, which a background tab may not have until it is shown. The result says whether time is up. */
export function startTimeout(milliseconds = 3000): () => boolean {
  let deadline = Infinity;
  requestAnimationFrame(() => (deadline = window.performance.now() + milliseconds));
  return () => window.performance.now() > deadline;
}

/** In milliseconds. */
const LONGEST_STEP = 30;

/**
 * A clock by which to tell that a page is at rest. It leaves out long tasks: the browser goes on
 * scrolling during one, but gives the same position until the next frame.
 */
export function startClock(): () => number {
  let time = 0;
  let readAt = 0;
  return () => {
    const now = window.performance.now();
    time += Math.min(now - readAt, LONGEST_STEP);
    readAt = now;
    return time;
  };
}
