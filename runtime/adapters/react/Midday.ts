import { useEffect } from 'react';
import { whenReactMounted } from '../../start/hydration.ts';
import { startOnDemand } from '../../start/onDemand.ts';

/** Starts whatever the page's markup asks for, on this route and later ones, after hydration. */
export function Midday(): null {
  useEffect(() => whenReactMounted(() => startOnDemand()), []);
  return null;
}
