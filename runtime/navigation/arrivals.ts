import { listen, stopAll, type Stop } from '../core/listen.ts';
import { land, type Approach } from './land.ts';
import { navigationApi } from './navigationApi.ts';
import { isReturnLoad, visit } from './visit.ts';

/** The id that the URL names, whether or not it exists, and how to find it. */
export interface Destination {
  idInUrl(): string;
  elementOf(id: string): Element | null;
  offsetOf?(element: Element | null): number | undefined;
  timeout?: number;
}

/** Lands on the section in the URL, unless a click is on its way there already. */
export function landOnUrl(destination: Destination, approach: Approach): void {
  const id = destination.idInUrl();
  const find = () => destination.elementOf(id);
  if (id && visit.landing?.steers() !== (find() ?? id)) land(find, approach, destination);
}

/** Lands on the section in the URL: now, and in each history entry that the page comes to. */
export function landOnArrivals(destination: Destination): Stop {
  const api = navigationApi();
  let isStopped = false;

  // Restoration, started in the same task, gets to say first whether it has a saved place.
  queueMicrotask(() => {
    // The browser restores the earlier place itself, but not in content that is yet to come.
    const isReturn =
      visit.isReturn ?? (isReturnLoad() && destination.elementOf(destination.idInUrl()));
    if (!isStopped) landOnUrl(destination, isReturn ? 'hold' : 'load');
  });

  return stopAll(
    // Only the Navigation API tells a new hash from Back and Forward.
    api
      ? listen<NavigationCurrentEntryChangeEvent>(api, 'currententrychange', (event) => {
          if (event.from.key === api.currentEntry?.key) return;
          visit.isReturn = event.navigationType === 'traverse';
          // Only a click's own entry lets its landing go on.
          if (!location.hash || (visit.isReturn && visit.landing?.steers())) visit.landing?.stop();
          landOnUrl(destination, visit.isReturn ? 'hold' : 'check');
        })
      : listen(window, 'popstate', () => landOnUrl(destination, 'hold')),
    () => {
      isStopped = true;
      visit.landing?.stop();
    },
  );
}
