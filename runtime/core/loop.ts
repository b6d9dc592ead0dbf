import { attempt } from './attempt.ts';
import { observeChanges, type Changes } from './changes.ts';
import { listen, stopAll, type Stop } from './listen.ts';
import { shared } from './shared.ts';
import { windowScroller } from './windowScroller.ts';

export type Write = () => void;

export type Rest = (up: number, down: number) => void;

/** Within twice this many milliseconds of the last scroll, every watcher reads once more. */
const SETTLING = 100;

export interface Watcher {
  /** Attributes whose coming, going or change calls for a new `measure`. */
  attributes: string[];
  /** Finds elements. */
  measure?(): void;
  /**
   * Runs on each scrolled frame, and after anything else that may have moved something. It must not
   * write: all writes follow all reads. It may call `rest` to say how far the window can scroll up
   * and down with nothing for it to do. If `isWoken`, it runs only because the window has gone further.
   */
  read?(rest: Rest, isWoken: boolean): Write | false | void;
}

/** The positions of the window between which there is nothing to do. */
interface Range {
  from: number;
  to: number;
}

const isWithin = (y: number, { from, to }: Range) => from < y && y < to;

function createLoop() {
  const watchers = new Map<Watcher, Range>();
  /** Where all of them rest. */
  let quiet: Range;
  let changes: Changes | undefined;
  let stopObserving: Stop;
  let isStale = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let timedAt = -Infinity;
  let scroller: Element;
  /** The time of the frame that has been drawn, unless something has changed since. */
  let drawnAt: unknown;

  function run() {
    cancelAnimationFrame(frame);
    frame = 0;
    if (isStale) {
      const attributes: string[] = [];
      for (const [watcher] of watchers) {
        attributes.push(...watcher.attributes);
        attempt(() => watcher.measure?.());
      }
      changes?.lookFor([...new Set(attributes)]);
      isStale = false;
    }
    scroller = windowScroller();
    draw(scroller.scrollTop, true);
  }

  function draw(y: number, wakesAll?: boolean) {
    const writes: Write[] = [];
    quiet = { from: -Infinity, to: Infinity };
    watchers.forEach((range, watcher) => {
      if (!watcher.read) return;
      if (wakesAll || !isWithin(y, range)) {
        const rest: Rest = (up, down) => {
          range.from = y - up;
          range.to = y + down;
        };
        rest(0, 0);
        const write = attempt(() => watcher.read?.(rest, !wakesAll));
        // An earlier write may call back into the author's code, which may stop this watcher.
        if (write) writes.push(() => watchers.has(watcher) && write());
      }
      quiet.from = Math.max(quiet.from, range.from);
      quiet.to = Math.min(quiet.to, range.to);
    });
    if (writes.length) changes?.overlook(() => writes.forEach(attempt));
    if (frame) drawnAt = document.timeline.currentTime;
  }

  // Scroll events come once a frame, just before it is drawn, so there is no need to wait for one.
  function onScroll({ target, timeStamp }: Event) {
    if (timeStamp - timedAt > SETTLING) {
      timedAt = timeStamp;
      self.isScrolling = true;
      clearTimeout(timer);
      timer = setTimeout(settle, 2 * SETTLING);
    }
    if (frame || isStale || target !== document) return run();
    const y = scroller.scrollTop;
    if (!isWithin(y, quiet)) draw(y);
  }

  function settle() {
    self.isScrolling = false;
    schedule();
  }

  /** Asks for one more frame. */
  function schedule() {
    if (!changes) return;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      // Reading again in the frame of a write would force a layout.
      if (drawnAt === document.timeline.currentTime) schedule();
      else run();
    });
  }

  /** Says that something may have moved. */
  function move() {
    self.version++;
    drawnAt = undefined;
    schedule();
  }

  /** Has every watcher find its elements again. */
  function invalidate() {
    isStale = true;
    move();
  }

  function watch(watcher: Watcher): Stop {
    if (!changes) {
      changes = observeChanges(move, invalidate);
      stopObserving = stopAll(changes.stop, listen(window, 'scroll', onScroll));
    }
    watchers.set(watcher, { from: 0, to: 0 });
    // All measure again, not just this one: a click's own listeners may have just changed the page.
    invalidate();
    queueMicrotask(() => isStale && run());
    return () => {
      if (watchers.delete(watcher) && !watchers.size) {
        stopObserving();
        changes = undefined;
        isStale = true;
        run();
      }
    };
  }

  const self = {
    /** Rises whenever something other than scrolling may have moved anything. */
    version: 0,
    /** From a scroll until the last reading after it. */
    isScrolling: false,
    move,
    watch,
    run,
    schedule,
    invalidate,
  };
  return self;
}

/** The page's one frame loop: find elements if any came or went, then read, then write. */
export const loop = /* @__PURE__ */ shared('loop.3', createLoop);

/** Measures and draws at once. */
export function refresh(): void {
  loop.invalidate();
  loop.run();
}
