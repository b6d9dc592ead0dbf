import { PENDING } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { shared } from '../core/shared.ts';
import { HEADLESS, NEEDS, type Need } from './needs.ts';

/** Each is written out, so that any bundler gives it a file of its own. */
const LOADERS: Record<Need, () => Promise<{ start(): void }>> = {
  only: () => import('./only.ts'),
  headless: () => import('./headless.ts'),
  wipe: () => import('./wipe.ts'),
  toc: () => import('./toc.ts'),
  spy: () => import('./spy.ts'),
  hash: () => import('./hash.ts'),
  progress: () => import('./progress.ts'),
  restoration: () => import('./restoration.ts'),
};

/** Keeps the plain wipe, which may be running, off the elements that wait for the other kind. */
function holdHeadless(): () => void {
  const held = document.querySelectorAll(`${HEADLESS}:not([${PENDING}])`);
  held.forEach((element) => element.setAttribute(PENDING, ''));
  return () => held.forEach((element) => element.removeAttribute(PENDING));
}

function watch(forced: Partial<Record<Need, boolean>>) {
  const waiting = new Set(Object.keys(NEEDS) as Need[]);
  let started = Promise.resolve();

  function load(name: Need) {
    const release = name === 'headless' && !waiting.has('wipe') ? holdHeadless() : undefined;
    // Files load side by side, and start in order. One that fails to load stops no other.
    const loading = LOADERS[name]().catch(reportError);
    waiting.delete(name);
    if (name === 'headless') waiting.delete('wipe');
    started = started.then(async () => {
      const feature = await loading;
      if (feature) attempt(() => feature.start());
      release?.();
    });
  }

  function check() {
    for (const name of waiting) if (forced[name] ?? attempt(NEEDS[name])) load(name);
  }

  const matters = ({ attributeName, addedNodes }: MutationRecord) =>
    attributeName
      ? /^(data-midday|href$)/.test(attributeName)
      : [...addedNodes].some((node) => node instanceof Element);
  const observer = new MutationObserver((records) => records.some(matters) && check());
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  check();
  return observer;
}

/**
 * Loads and starts each feature when the markup first asks for it, on this route or a later one.
 * `forced` decides for a feature in place of the markup.
 */
export function startOnDemand(forced: Partial<Record<Need, boolean>> = {}): void {
  shared('onDemand', () => watch(forced));
}
