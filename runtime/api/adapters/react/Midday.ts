import { useEffect } from 'react';
import { findAll } from '../../../core/findAll.ts';
import { hold } from '../../../start/hold.ts';
import { isReactMounted, poll } from '../../../entries/hydration.ts';
import { WRITTEN_TO } from '../../../start/needs.ts';
import { startOnDemand } from '../../../start/onDemand.ts';

/** Whether an element is in a Suspense boundary that the server has sent, and React has yet to hydrate. */
function isDehydrated(element: Element): boolean {
  if (!element.isConnected || isReactMounted(element)) return false;
  if (element.closest('[hidden][id*="S:"]')) return true;
  let top = element;
  while (top.parentElement && !isReactMounted(top.parentElement)) top = top.parentElement;
  // React marks a boundary's start with a comment.
  for (let node = top.previousSibling; node; node = node.previousSibling) {
    if (node instanceof Comment && /^[$&]/.test(node.data)) return true;
  }
  return false;
}

function holdDehydrated() {
  for (const element of findAll(WRITTEN_TO).filter(isDehydrated)) {
    poll(() => !isDehydrated(element), hold(element));
  }
}

/** Starts whatever the page's markup asks for, on this route and later ones, after hydration. */
export function Midday(): null {
  useEffect(() => startOnDemand({ prepare: holdDehydrated }), []);
  return null;
}
