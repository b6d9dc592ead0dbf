import { attempt } from './attempt.ts';
import { EVERY_MUTATION, isMarked, onMove } from './changes.ts';
import { isCopy } from './findAll.ts';
import { listen, stopAll, type Stop } from './listen.ts';
import { shared } from './shared.ts';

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
  const watchers = new Map<Watcher, [from: number, to: number]>();
  let mutations: MutationObserver;
  let stopObserving: Stop;
  let isStale = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let timedAt = -SETTLING;
  /** The time of the frame that has been drawn, unless something has changed since. */
  let drawnAt: unknown;

  /** Writes of our own count only if they change what is looked for. */
  function note(records: MutationRecord[], areOurs?: boolean) {
    for (const record of records) {
      if (isStale || isCopy(record.target)) continue;
      if ([...watchers.keys()].some(({ attributes }) => isMarked(record, attributes))) invalidate();
      else if (!areOurs) move();
    }
  }

  function run(mayRest?: boolean) {
    if (frame) cancelAnimationFrame(frame);
    frame = 0;
    if (isStale) for (const [watcher] of watchers) attempt(() => watcher.measure?.());
    isStale = false;
    const y = window.scrollY;
    const writes = new Map<Watcher, Write>();
    watchers.forEach((range, watcher) => {
      if (!watcher.read || (mayRest && range[0] < y && y < range[1])) return;
      const rest: Rest = (up, down) => range.splice(0, 2, y - up, y + down);
      rest(0, 0);
      const write = attempt(() => watcher.read?.(rest));
      if (write) writes.set(watcher, write);
    });
    writes.forEach((write, watcher) => {
      note(mutations.takeRecords());
      // An earlier write may call back into the author's code, which may stop this watcher.
      if (watchers.has(watcher)) attempt(write);
      note(mutations.takeRecords(), true);
    });
    if (writes.size || frame) drawnAt = document.timeline.currentTime;
  }

  // Scroll events come once a frame, just before it is drawn, so there is no need to wait for one.
  function onScroll({ target, timeStamp }: Event) {
    if (timeStamp > timedAt + SETTLING) {
      timedAt = timeStamp;
      self.isScrolling = true;
      clearTimeout(timer);
      timer = setTimeout(() => {
        self.isScrolling = false;
        schedule();
      }, 2 * SETTLING);
    }
    run(!frame && target === document);
  }

  /** Asks for one more frame. */
  function schedule() {
    if (!watchers.size) return;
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
    drawnAt = 0;
    schedule();
  }

  /** Has every watcher find its elements again. */
  function invalidate() {
    isStale = true;
    move();
  }

  function observe(): Stop {
    mutations = new MutationObserver((records) => note(records));
    mutations.observe(document, EVERY_MUTATION);
    return stopAll(() => mutations.disconnect(), onMove(move), listen(window, 'scroll', onScroll));
  }

  function watch(watcher: Watcher): Stop {
    if (!watchers.size) stopObserving = observe();
    watchers.set(watcher, [0, 0]);
    // All measure again, not just this one: a click's own listeners may have just changed the page.
    invalidate();
    queueMicrotask(() => isStale && run());
    return () => {
      if (watchers.delete(watcher) && !watchers.size) stopObserving();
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
export const loop = /* @__PURE__ */ shared('loop.4', createLoop);

/** Measures and draws at once. */
export function refresh(): void {
  loop.invalidate();
  loop.run();
}
