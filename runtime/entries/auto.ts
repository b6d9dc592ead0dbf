// `vite-plugin-midday/auto`: starts whatever the markup asks for, on pages that no build of ours sees.
import { startOnDemand } from '../start/onDemand.ts';

const start = () => startOnDemand();

if (typeof document !== 'undefined') {
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
