// The build for a plain <script>. It gives the API as `Midday`, and starts whatever the markup asks for.
import { start as auto } from './start/auto.ts';
import { start as hash } from './start/hash.ts';
import { start as headless } from './start/headless.ts';
import { NEEDS } from './start/needs.ts';
import { start as only } from './start/only.ts';
import { start as progress } from './start/progress.ts';
import { start as restoration } from './start/restoration.ts';
import { start as shape } from './start/shape.ts';
import { start as spy } from './start/spy.ts';
import { start as toc } from './start/toc.ts';

export * from './index.ts';

function start() {
  // They are here anyway, so they also serve markup that comes later, or an element that a script starts.
  auto();
  shape();
  const wipes = NEEDS.wipe() || NEEDS.headless();
  if (wipes || NEEDS.only()) only();
  if (wipes) headless();
  for (const [name, feature] of Object.entries({ toc, spy, hash, progress, restoration })) {
    if (NEEDS[name as keyof typeof NEEDS]()) feature();
  }
}

// With `data-manual` on its tag, it starts nothing.
if (!document.currentScript?.hasAttribute('data-manual')) {
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
