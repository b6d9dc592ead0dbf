// The build for a plain <script>. It gives the API as `Midday`, and starts whatever the markup asks for.
import { attempt } from './core/attempt.ts';
import { start as auto } from './start/auto.ts';
import { start as hash } from './start/hash.ts';
import { start as headless } from './start/headless.ts';
import { NEEDS } from './start/needs.ts';
import { start as only } from './start/only.ts';
import { start as progress } from './start/progress.ts';
import { start as restoration } from './start/restoration.ts';
import { start as shape } from './start/shape.ts';
import { start as spy } from './start/spy.ts';
import { start as theme } from './start/theme.ts';
import { start as toc } from './start/toc.ts';

export * from './index.ts';

const always = () => true;
const wipes = () => NEEDS.wipe() || NEEDS.headless();

/** In starting order, each feature and whether it is to start. */
const FEATURES: [start: () => void, isNeeded: () => boolean][] = [
  // They are here anyway, so they also serve markup that comes later, or an element that a script starts.
  [auto, always],
  [shape, always],
  [theme, always],
  [only, () => wipes() || NEEDS.only()],
  [headless, wipes],
  [toc, NEEDS.toc],
  [spy, NEEDS.spy],
  [hash, NEEDS.hash],
  [progress, NEEDS.progress],
  [restoration, NEEDS.restoration],
];

function start() {
  for (const [feature, isNeeded] of FEATURES) attempt(() => isNeeded() && feature());
}

// With `data-manual` on its tag, it starts nothing.
if (!document.currentScript?.hasAttribute('data-manual')) {
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
