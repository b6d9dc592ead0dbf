// Has parts and the full runtime come as late as a test can bear: each is held until the page is at
// rest, and the test or the page's load cannot go on without it.
import { isFullRuntime } from './requests.js';

export function lateFiles(page, reader) {
  const held = [];
  let isAwaited = false;
  const release = () => held.splice(0).forEach((resolve) => resolve());

  /** Whether the page has come to rest with its load unfinished. One that has been left has no wait. */
  const isStuckLoading = () =>
    reader
      .rest()
      .then(() => page.evaluate(() => document.readyState !== 'complete'))
      .catch(() => true);

  return {
    /** For a step that waits for the files themselves. */
    async releaseDuring(step) {
      isAwaited = true;
      release();
      await step();
      isAwaited = false;
    },

    /** For the host. */
    hold: (path) =>
      isFullRuntime(path) &&
      !isAwaited &&
      new Promise((resolve) => {
        held.push(resolve);
        void isStuckLoading().then((isStuck) => isStuck && resolve());
      }),

    /** For a poll: where a look at the page at rest has failed, the files come before the next. */
    before(look) {
      let phase = 'first';
      return async () => {
        if (phase === 'first' || !held.length) phase = 'moving';
        else if (phase === 'moving') {
          await reader.rest().catch(() => {});
          phase = 'rested';
        } else {
          release();
          phase = 'moving';
        }
        return look();
      };
    },
  };
}
