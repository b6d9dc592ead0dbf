/** Each is bundled by itself and put before a page's script, so they do not multiply the sets. */
export const ADD_ONS = ['auto', 'shape', 'only', 'toc'] as const;

/** The parts of the runtime that a page can be given. Each is a module in `runtime/start`. */
export type Feature =
  | (typeof ADD_ONS)[number]
  | 'wipe'
  | 'headless'
  | 'spy'
  | 'hash'
  | 'path'
  | 'progress'
  | 'restoration'
  | 'hydration';

/** A page's script has one choice from each row, in this order. The router starts before restoration. */
const CHOICES: Feature[][][] = [
  [[], ['wipe'], ['headless']],
  [[], ['spy'], ['spy', 'hash'], ['spy', 'path']],
  [[], ['progress']],
  [[], ['restoration']],
];

/** Every set of features that is bundled ahead of time. */
export function bundledSets(): Feature[][] {
  const sets = CHOICES.reduce((heads, row) =>
    heads.flatMap((head) => row.map((choice) => [...head, ...choice])),
  );
  return [...sets.filter((set) => set.length), ['hydration'], ...ADD_ONS.map((name) => [name])];
}
