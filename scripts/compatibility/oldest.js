/** The oldest browsers that the runtime supports, by their names in MDN's data. */
export const OLDEST = { chrome: 111, edge: 111, firefox: 114, safari: 16, safari_ios: 16 };

/** The same, as a bundler's target. */
export const TARGET = Object.entries(OLDEST).map(
  ([browser, version]) => browser.replace('safari_', '') + version,
);
