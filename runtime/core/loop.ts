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
   * and down with nothing for it to do.
   */
  read?(rest: Rest): Write | false | void;
}

function createLoop() {
  /** Each with the positions of the window between which it rests. */
  const watchers = new Map<Watcher, { from: number; to: number }>();
  let changes: Changes | undefined;
  let stopObserving: Stop;
  let isStale = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasScrolled = false;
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
    draw(true);
  }

  function draw(wakesAll: boolean) {
    const y = scroller.scrollTop;
    const writes: Write[] = [];
    watchers.forEach((range, watcher) => {
      if (!watcher.read || (!wakesAll && range.from < y && y < range.to)) return;
      const rest: Rest = (up, down) => {
        range.from = y - up;
        range.to = y + down;
      };
      rest(0, 0);
      const write = attempt(() => watcher.read?.(rest));
      // An earlier write may call back into the author's code, which may stop this watcher.
      if (write) writes.push(() => watchers.has(watcher) && write());
    });
    if (writes.length) changes?.overlook(() => writes.forEach(attempt));
    if (frame) drawnAt = document.timeline.currentTime;
  }

  // Scroll events come once a frame, just before it is drawn, so there is no need to wait for one.
  function onScroll({ target }: Event) {
    hasScrolled = true;
    if (!timer) awaitRest();
    if (frame || isStale || target !== document) run();
    else draw(false);
  }

  function awaitRest() {
    timer = hasScrolled ? setTimeout(awaitRest, SETTLING) : undefined;
    if (!hasScrolled) schedule();
    hasScrolled = false;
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
