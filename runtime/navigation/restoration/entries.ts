import { listen, stopAll, type Stop } from '../../core/listen.ts';
import { navigationApi } from '../navigationApi.ts';
import { currentStamp, newStamp, stampCurrent, withStamp } from './stamp.ts';

export type Move = 'push' | 'replace' | 'traverse';

/** Names the current history entry, and tells when it changes. */
export interface Entries {
  key(): string;
  /** The URL without its hash. */
  page(): string;
  listen(onMove: (move: Move) => void): Stop;
}

interface HistoryLocation {
  key?: string;
  pathname: string;
  search: string;
}

/** A router's history, as the `history` package makes it in versions 4 and 5. */
export interface HistoryLike {
  readonly action: string;
  readonly location: HistoryLocation;
  createHref?(location: HistoryLocation): string;
  listen(listener: () => void): () => void;
}

const pageOf = ({ pathname, search }: HistoryLocation) => pathname + search;

function routerEntries(router: HistoryLike): Entries {
  return {
    // The first entry of every visit has the same key, or none.
    key: () => `${router.location.key ?? ''} ${pageOf(router.location)}`,
    page: () => pageOf(router.location),
    listen: (onMove) =>
      router.listen(() => {
        onMove(
          router.action === 'POP' ? 'traverse' : router.action === 'PUSH' ? 'push' : 'replace',
        );
      }),
  };
}

function navigationEntries(api: Navigation): Entries {
  return {
    key: () => api.currentEntry?.key ?? '',
    page: () => pageOf(location),
    listen: (onMove) =>
      listen<NavigationCurrentEntryChangeEvent>(api, 'currententrychange', (event) => {
        const type = event.navigationType;
        if (type && type !== 'reload') onMove(type);
      }),
  };
}

function stampedEntries(): Entries {
  const { history } = window;
  stampCurrent();
  return {
    key: () => currentStamp() ?? pageOf(location),
    page: () => pageOf(location),
    listen(onMove) {
      let isListening = true;
      const wrap = (method: 'pushState' | 'replaceState', move: Move): Stop => {
        const original = history[method];
        const wrapper: History['pushState'] = (state, ...rest) => {
          if (!isListening) return original.call(history, state, ...rest);
          const key = (move === 'replace' && currentStamp()) || newStamp();
          original.call(history, withStamp(state, key), ...rest);
          if (!isStamping) onMove(move);
        };
        history[method] = wrapper;
        // If the app has wrapped ours since, ours has to stay and pass calls on.
        return () => history[method] === wrapper && (history[method] = original);
      };
      let isStamping = false;
      return stopAll(
        wrap('pushState', 'push'),
        wrap('replaceState', 'replace'),
        listen(window, 'popstate', () => {
          // An entry with no key is new: a link to a hash has just made it.
          isStamping = true;
          const isNew = stampCurrent();
          isStamping = false;
          onMove(isNew ? 'push' : 'traverse');
        }),
        () => (isListening = false),
      );
    },
  };
}

export function entriesOf(router?: HistoryLike): Entries {
  // One that uses the browser's paths gives no key to the entries that plain links to a hash make.
  const isOwnWorld =
    router && ('index' in router || router.createHref?.(router.location).includes('#/'));
  if (isOwnWorld) return routerEntries(router);
  const api = navigationApi();
  return api ? navigationEntries(api) : stampedEntries();
}
