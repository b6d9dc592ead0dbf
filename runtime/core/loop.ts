import { attempt } from './attempt.ts';
import { EVERY_MUTATION, isMarked, onMove } from './changes.ts';
import { isCopy } from './findAll.ts';
import { listen, stopAll, type Stop } from './listen.ts';
import { shared } from './shared.ts';

export type Write = () => void;

/**
 * For a watcher that has to try something out before it knows what to write. It runs after all reads
 * and before any write, and must leave the author's elements as it found them.
 */
export interface Trial {
  run(): Write;
}

/** What has changed at a node: its children or text, or else how it is styled or scrolled. */
export type Change = 'content' | 'style';

export type Rest = (up: number, down: number) => void;

/** Within twice this many milliseconds of the last scroll, every watcher reads once more. */
const SETTLING = 100;

export interface Watcher {
  /** Attributes whose coming, going or change calls for a new `measure`. */
  attributes: string[];
  /** Narrows that down: whether a mutation that has one of those attributes calls for it. */
  concerns?(record: MutationRecord): unknown;
  /** Hears where the page has changed, before the next `read`. It must not measure anything. */
  notice?(node: Node, change: Change): void;
  /** Finds elements. */
  measure?(): void;
  /**
   * Runs on each scrolled frame, and after anything else that may have moved something. It must not
   * write: all writes follow all reads. It may call `rest` to say how far the window can scroll up
   * and down with nothing for it to do.
   */
  read?(rest: Rest): Write | Trial | false | void;
}

function createLoop() {
  /** Each with the positions of the window between which it rests. */
  const watchers = new Map<Watcher, { from: number; to: number }>();
  let mutations: MutationObserver;
  let stopObserving: Stop;
  /** Those that are to measure before they next read. */
  const stale = new Set<Watcher>();
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let timedAt = -SETTLING;
  /** The time of the frame that has been drawn, unless something has changed since. */
  let drawnAt: unknown;

  function tell(node: Node, change: Change) {
    for (const [watcher] of watchers) watcher.notice?.(node, change);
  }

  /** Writes of our own count only if they change what is looked for. */
  function note(records: MutationRecord[], areOurs?: boolean) {
    for (const record of records) {
      if (isCopy(record.target)) continue;
      const staleBefore = stale.size;
      for (const [watcher] of watchers) {
        if (stale.has(watcher) || !isMarked(record, watcher.attributes)) continue;
        if (!watcher.concerns || watcher.concerns(record)) stale.add(watcher);
      }
      if (!areOurs || stale.size > staleBefore)
        moveAt(record.target, record.attributeName ? 'style' : 'content');
    }
  }

  /** Runs a step that writes, and tells its mutations from the page's. */
  function asOurs<Result>(step: () => Result): Result | void {
    note(mutations.takeRecords());
    const result = attempt(step);
    note(mutations.takeRecords(), true);
    return result;
  }

  function run(mayRest?: boolean) {
    if (frame) cancelAnimationFrame(frame);
    frame = 0;
    // One may start others, which then measure too.
    for (const [watcher] of watchers) if (stale.has(watcher)) attempt(() => watcher.measure?.());
    stale.clear();
    const y = window.scrollY;
    const writes = new Map<Watcher, Write | Trial | void>();
    watchers.forEach((range, watcher) => {
      if (!watcher.read || (mayRest && range.from < y && y < range.to)) return;
      const rest: Rest = (up, down) => Object.assign(range, { from: y - up, to: y + down });
      rest(0, 0);
      const write = attempt(() => watcher.read?.(rest));
      if (write) writes.set(watcher, write);
    });
    writes.forEach((trial, watcher) => {
      if (typeof trial === 'object') writes.set(watcher, asOurs(trial.run));
    });
    writes.forEach((write, watcher) => {
      // An earlier write may call back into the author's code, which may stop this watcher.
      if (typeof write === 'function' && watchers.has(watcher)) asOurs(write);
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
    if (target !== document && target instanceof Node) tell(target, 'style');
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

  function moveAt(node?: Node, change: Change = 'style') {
    if (node) tell(node, change);
    self.version++;
    drawnAt = 0;
    schedule();
  }

  /** Says that anything may have moved. */
  function move() {
    moveAt(document);
  }

  /** Has every watcher find its elements again. */
  function invalidate() {
    for (const [watcher] of watchers) stale.add(watcher);
    move();
  }

  function observe(): Stop {
    mutations = new MutationObserver((records) => note(records));
    mutations.observe(document, EVERY_MUTATION);
    return stopAll(
      () => mutations.disconnect(),
      onMove(moveAt),
      listen(window, 'scroll', onScroll),
    );
  }

  function watch(watcher: Watcher): Stop {
    if (!watchers.size) stopObserving = observe();
    watchers.set(watcher, { from: 0, to: 0 });
    // All measure again, not just this one: a click's own listeners may have just changed the page.
    invalidate();
    queueMicrotask(() => stale.size && run());
    return () => {
      stale.delete(watcher);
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
export const loop = /* @__PURE__ */ shared('loop.5', createLoop);

/** Measures and draws at once. */
export function refresh(): void {
  loop.invalidate();
  loop.run();
}
