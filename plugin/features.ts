import { FEATURES, featuresWhere, type FeatureName } from '../runtime/start/features.ts';

/** What a page can be given: a feature, the wait for hydration, or a part that it is not to wait for. */
export type Feature = FeatureName | 'hydration' | `parts/${string}`;

/** Each is bundled by itself and put before a page's script, so they do not multiply the sets. */
export const ADD_ONS = featuresWhere(({ slot }) => !slot);

/** The name of the part that a feature stands for, if it stands for one. */
export function partOf(feature: string): string | undefined {
  return /^parts\/(\w+)$/.exec(feature)?.[1];
}

/** The module in the runtime that starts a feature. */
export const starterOf = (feature: string): string =>
  `${feature === 'hydration' ? 'entries' : 'start'}/${feature}.js`;

/** Every set of features that is bundled ahead of time, each in starting order. */
export function bundledSets(): Feature[][] {
  let sets: FeatureName[][] = [[]];
  for (const name of featuresWhere(({ slot }) => slot)) {
    const { slot, requires } = FEATURES[name];
    const hasRoom = (set: FeatureName[]) =>
      set.every((other) => FEATURES[other].slot !== slot) &&
      (!requires || set.some((other) => other === requires));
    sets = [...sets, ...sets.filter(hasRoom).map((set) => [...set, name])];
  }
  return [...sets.filter((set) => set.length), ['hydration'], ...ADD_ONS.map((name) => [name])];
}
