import { attempt } from '../core/attempt.ts';
import { shared } from '../core/shared.ts';
import { FEATURES, featuresWhere, isAskedFor, type FeatureName } from './features.ts';
import { hold } from './hold.ts';
import { findHeadless } from './needs.ts';

interface Setup {
  /** Decides for a feature in place of the markup. */
  forced?: Partial<Record<FeatureName, boolean>>;
  /** Runs at first and whenever the markup has changed, before any feature sees it. */
  prepare?(): void;
}

function watch({ forced, prepare }: Setup) {
  const waiting = new Set(featuresWhere(({ load }) => load));
  let started = Promise.resolve();

  function load(name: FeatureName) {
    // The plain wipe may be running, and must not take the elements that wait for the other kind.
    const releases = name === 'headless' ? findHeadless().map(hold) : [];
    // Files load side by side, and start in order. One that fails to load stops no other.
    const loading = FEATURES[name].load?.().catch(reportError);
    waiting.delete(name);
    if (name === 'headless') waiting.delete('wipe');
    started = started.then(async () => {
      const feature = await loading;
      if (feature) attempt(() => feature.start());
      for (const release of releases) release();
    });
  }

  function check() {
    if (prepare) attempt(prepare);
    for (const name of waiting)
      if (forced?.[name] ?? attempt(() => isAskedFor(FEATURES[name]))) load(name);
  }

  const matters = ({ attributeName, addedNodes }: MutationRecord) =>
    attributeName
      ? /^(data-midday-(?!variant|state|pending)|href$)/.test(attributeName)
      : [...addedNodes].some((node) => node instanceof Element);
  const observer = new MutationObserver((records) => records.some(matters) && check());
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  check();
  return observer;
}

/** Loads and starts each feature when the markup first asks for it, on this route or a later one. */
export function startOnDemand(setup: Setup = {}): void {
  shared('onDemand', () => watch(setup));
}
