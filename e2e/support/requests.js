// What a test can tell of the files that a page asks its host for, and do to them.

export const isFullRuntime = (path) => /midday-(full|part)-/.test(path);
export const isHandOver = (path) => path.includes('/midday-full-');
export const isOurScript = (path) => /midday-.*\.js$/.test(path);

/** For `open`: holds back the files that pass a test, until `release` is called. */
export function holding(isHeld) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { hold: (path) => isHeld(path) && released, release };
}
