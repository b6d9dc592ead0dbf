import { createHash } from 'node:crypto';
import bundles from '#bundles';
import type { Feature } from './features.ts';

export interface Script {
  /** Holds a hash of the code, so it can be cached for good. */
  fileName: string;
  code: string;
}

export function scriptFor(features: readonly Feature[]): Script {
  const code = bundles[features.join('-')];
  if (code === undefined) throw new Error(`No runtime is bundled for ${features.join(', ')}.`);
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
  return { fileName: `midday-${hash}.js`, code };
}
