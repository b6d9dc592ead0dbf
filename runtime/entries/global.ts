// The build for a plain <script>. It gives the API as `Midday`, and starts whatever the markup asks for.
import { attempt } from '../core/attempt.ts';
import {
  FEATURES,
  featuresWhere,
  isAskedFor,
  type FeatureName,
  type FeatureRow,
} from '../start/features.ts';
import { isWiped } from '../start/needs.ts';

export * from '../api/index.ts';

/** All is here anyway, so it also serves markup that comes later, or an element that a script starts. */
function isToStart(row: FeatureRow, name: FeatureName): boolean {
  // The headless feature runs both kinds of wipe.
  if (name === 'wipe') return false;
  const servesAnyWipe = name === 'headless' || name === 'only';
  return row.isPassive || (servesAnyWipe && isWiped()) || isAskedFor(row);
}

async function start() {
  const names = featuresWhere((row, name) => attempt(() => isToStart(row, name)));
  // The modules are in this file, so they are there before any other script runs.
  for (const feature of await Promise.all(names.map((name) => FEATURES[name].load?.())))
    attempt(() => feature?.start());
}

// With `data-manual` on its tag, it starts nothing.
if (!document.currentScript?.hasAttribute('data-manual')) {
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
