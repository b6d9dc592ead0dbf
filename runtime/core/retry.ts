// When a file of ours that failed to load is asked for again.

export const MAX_TRIES = 4;
/** In milliseconds, before the second try. Later pauses are longer. */
const PAUSE = 1000;

/** Settles when it is worth asking the network again. */
export function pauseAfter(failures: number): Promise<unknown> {
  return new Promise((resolve) => {
    addEventListener('online', resolve, { once: true });
    if (navigator.onLine) setTimeout(resolve, PAUSE * failures ** 3);
  });
}
