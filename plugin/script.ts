import bundles from '#bundles';
import type { Feature } from './features.ts';

export interface Script {
  /** Holds a hash of the code, so it can be cached for good. */
  fileName: string;
  code: string;
}

export function scriptFor(features: readonly Feature[]): Script {
  const script = bundles[features.join('-')];
  if (!script) throw new Error(`No runtime is bundled for ${features.join(', ')}.`);
  return script;
}

export function scriptNamed(name: string): Script | undefined {
  return Object.values(bundles).find(({ fileName }) => fileName === name);
}
