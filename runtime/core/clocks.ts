// Wall time runs on while a page is busy or hidden, and so can use up a wait before we get to look.

/** Milliseconds after a load or a navigation in which a browser or a router may still jump to the hash. */
const SETTLING = 250;
/** No frame counts for more milliseconds than this: what holds up a frame holds up the jump too. */
const LONGEST_FRAME = 25;

/** Starts now, or when the page has loaded. The result says whether a jump may still come. */
export function startSettling(): () => boolean {
  let left = SETTLING;
  function countFrame() {
    const start = performance.now();
    requestAnimationFrame(() => {
      left -= Math.min(performance.now() - start, LONGEST_FRAME);
      if (left > 0) countFrame();
    });
  }
  if (document.readyState === 'complete') countFrame();
  else addEventListener('load', countFrame, { once: true });
  return () => left > 0;
}

/** Starts with the next frame, which a background tab may not have until it is shown. The result says whether time is up. */
export function startTimeout(timeout: number): () => boolean {
  let deadline = Infinity;
  requestAnimationFrame(() => (deadline = performance.now() + timeout));
  return () => performance.now() > deadline;
}
