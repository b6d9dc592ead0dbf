/** Starts with the next frame, which a background tab may not have until it is shown. The result says whether time is up. */
export function startTimeout(milliseconds = 3000): () => boolean {
  let deadline = Infinity;
  requestAnimationFrame(() => (deadline = window.performance.now() + milliseconds));
  return () => window.performance.now() > deadline;
}
