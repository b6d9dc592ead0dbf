import { readFileSync } from 'node:fs';

const list = readFileSync(new URL('../../runtime/.browserslistrc', import.meta.url), 'utf8');

/** The version of each of the oldest browsers that the runtime supports. */
export const OLDEST = Object.fromEntries(
  [...list.matchAll(/^(\w+) >= ([\d.]+)/gm)].map(([, browser, version]) => [browser, version]),
);

/** The same, as a bundler's target. */
export const TARGET = Object.entries(OLDEST).map(([browser, version]) => browser + version);
