import { attempt } from '../core/attempt.ts';
import { loop, type Write } from '../core/loop.ts';
import { isSameLayout, type Layout } from './layout.ts';
import { createMotion, REST } from './motion.ts';
import type { SpyOptions } from './spyOptions.ts';
import { createThrottle } from './throttle.ts';

/** Turns a spy's frames into its callbacks. What has no callback is not worked out. */
export function createAnnouncer(options: SpyOptions) {
  const motion = createMotion();
  const subscribers = new Set<() => void>();
  const throttle = createThrottle(options.debounceMs ?? 0);
  let restTimer: ReturnType<typeof setTimeout> | undefined;
  let activeId: string | null = null;
  let lastLayout: Layout | undefined;
  let version: number | undefined;
  let inView = new Set<string>();

  const notify = () => subscribers.size && throttle.run(() => subscribers.forEach(attempt));

  function announceMovement() {
    if (!restTimer) attempt(() => options.onScrollStart?.());
    clearTimeout(restTimer);
    restTimer = setTimeout(() => {
      restTimer = undefined;
      motion.rest();
      attempt(() => options.onScrollEnd?.());
      notify();
    }, REST);
  }

  function announceVisibility(ids: Set<string>) {
    const before = inView;
    inView = ids;
    for (const id of before) if (!ids.has(id)) attempt(() => options.onSectionLeave?.(id));
    for (const id of ids) if (!before.has(id)) attempt(() => options.onSectionEnter?.(id));
  }

  return {
    motion,
    subscribers,
    read(y: number, id: string | null, idsInView: () => Set<string>, layout: () => Layout): Write {
      const ids = (options.onSectionEnter || options.onSectionLeave) && idsInView();
      const readAt = loop.version;
      const fresh = subscribers.size && version !== readAt ? layout() : undefined;
      return () => {
        const isLaidOutAnew = fresh && !isSameLayout(fresh, lastLayout);
        lastLayout = fresh ?? lastLayout;
        version = readAt;
        const hasMoved = motion.update(y);
        const previousId = activeId;
        activeId = id;
        if (hasMoved && (options.onScrollStart || options.onScrollEnd || subscribers.size)) {
          announceMovement();
        }
        if (ids) announceVisibility(ids);
        if (id !== previousId) attempt(() => options.onActiveChange?.(id, previousId));
        if (hasMoved || isLaidOutAnew || id !== previousId) notify();
      };
    },
    stop() {
      clearTimeout(restTimer);
      throttle.cancel();
      subscribers.clear();
    },
  };
}
