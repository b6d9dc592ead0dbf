// `vite-plugin-midday/auto`: starts whatever the markup asks for, on pages that no build of ours sees.
import { hideLoadedEcho } from '../navigation/hideLoadedEcho.ts';
import { startOnDemand } from '../start/onDemand.ts';

if (typeof document !== 'undefined') {
  // A router that has read the echo already shows no nav, and it takes routing to tell it.
  const forced = hideLoadedEcho() ? { hash: true } : {};
  const start = () => startOnDemand({ forced });
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
