/** Each is bundled by itself and put before a page's script, so they do not multiply the sets. */
export const ADD_ONS = ['auto', 'shape', 'only', 'theme', 'toc'] as const;

/** What a page can be given: a module in `runtime/start`, or a part that it is not to wait for. */
export type Feature =
  | `parts/${string}`
  | (typeof ADD_ONS)[number]
  | 'wipe'
  | 'headless'
  | 'spy'
  | 'hash'
  | 'path'
  | 'progress'
  | 'restoration'
  | 'hydration';

/** The name of the part that a feature stands for, if it stands for one. */
export function partOf(feature: string): string | undefined {
  return /^parts\/(\w+)$/.exec(feature)?.[1];
}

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
