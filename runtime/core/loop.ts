import { attempt } from './attempt.ts';
import { observeChanges, type Changes } from './changes.ts';
import { listen, stopAll, type Stop } from './listen.ts';
import { shared } from './shared.ts';
import { windowScroller } from './windowScroller.ts';

export type Write = () => void;

export type Rest = (up: number, down: number) => void;

export interface Watcher {
  /** Attributes whose coming, going or change calls for a new `measure`. */
  attributes: string[];
  /** Finds elements and caches their geometry. Runs only after the page has changed. */
  measure?(): void;
  /**
   * Runs on each scrolled frame. It must not write: all writes follow all reads. It calls `rest` to
   * say how far the window can scroll up and down with nothing for it to do.
   */
  read?(rest: Rest): Write | false | void;
}

function createLoop() {
  /** Each with the positions of the window between which it rests. */
  const watchers = new Map<Watcher, { from: number; to: number }>();
  /** Values that hold until the page changes, by the function that gave them. */
  const cache = new Map<unknown, Map<unknown, unknown>>();
  /** Elements whose movement invalidates the cache. */
  const tracked = new Set<Element>();
  /** Run first in each frame, to update cached scroll positions. */
  const probes = new Set<() => void>();
  let changes: Changes | undefined;
  let stopObserving: Stop;
  let stale = false;
  let frame = 0;
  let writtenAt: unknown;
  /** Kept, since its scrollTop takes half as long to read as the global scrollY. */
  let scroller: Element;
  /** Between these positions, every watcher rests. */
  let restFrom = 0;
  let restTo = 0;

  function clear() {
    cache.clear();
    tracked.clear();
    probes.clear();
  }

  function draw(y: number, wakesAll?: boolean) {
    for (const probe of probes) probe();
    const writes: Write[] = [];
    restFrom = -Infinity;
    restTo = Infinity;
    watchers.forEach((range, watcher) => {
      const { read } = watcher;
      if (!read) return;
      if (wakesAll || y < range.from || y > range.to) {
        const rest: Rest = (up, down) => {
          range.from = y - up;
          range.to = y + down;
        };
        // Unless it says otherwise, any scroll wakes it, also one that is sideways.
        rest(-1, -1);
        const write = attempt(() => read(rest));
        // An earlier write may call back into the author's code, which may stop this watcher.
        if (write) writes.push(() => watchers.has(watcher) && write());
      }
      restFrom = Math.max(restFrom, range.from);
      restTo = Math.min(restTo, range.to);
    });
    if (writes.length) writtenAt = document.timeline.currentTime;
    writes.forEach(attempt);
  }

  function run() {
    cancelAnimationFrame(frame);
    frame = 0;
    if (stale) {
      clear();
      const attributes: string[] = [];
      for (const [watcher] of watchers) {
        attributes.push(...watcher.attributes);
        attempt(() => watcher.measure?.());
      }
      changes?.track(tracked, attributes);
      stale = false;
    }
    scroller = windowScroller();
    draw(scroller.scrollTop, true);
  }

  // Scroll events come once a frame, just before it is drawn, so there is no need to wait for one.
  function onScroll({ target }: Event) {
    if (frame || stale || target !== document) return run();
    const y = scroller.scrollTop;
    if (y < restFrom || y > restTo) draw(y);
  }

  function schedule() {
    if (!changes) return;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      // Reading in the frame of a write would force a layout.
      if (writtenAt === document.timeline.currentTime) schedule();
      else run();
    });
  }

  function invalidate() {
    stale = true;
    schedule();
  }

  function watch(watcher: Watcher): Stop {
    if (!changes) {
      changes = observeChanges(invalidate);
      stopObserving = stopAll(changes.stop, listen(window, 'scroll', onScroll));
    }
    watchers.set(watcher, { from: 0, to: 0 });
    // All measure again, not just this one: a click's own listeners may have just changed the page.
    stale = true;
    queueMicrotask(() => stale && run());
    return () => {
      if (watchers.delete(watcher) && !watchers.size) {
        stopObserving();
        changes = undefined;
        clear();
        run();
      }
    };
  }

  const overlook = (write: Write) => changes?.overlook(write);
  return { cache, tracked, probes, watch, run, schedule, invalidate, overlook };
}

/** The page's one frame loop: measure if anything moved, then read, then write. */
export const loop = /* @__PURE__ */ shared('loop.2', createLoop);

/** Measures and draws at once. */
export function refresh(): void {
  loop.invalidate();
  loop.run();
}

/** Computes a value once until the page next changes. */
export function cached<Key, Value>(compute: (key: Key) => Value, key: Key): Value {
  const values = loop.cache.get(compute) ?? new Map<unknown, unknown>();
  loop.cache.set(compute, values);
  if (!values.has(key)) values.set(key, compute(key));
  return values.get(key) as Value;
}
