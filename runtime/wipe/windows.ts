import { EVERY_MUTATION } from '../core/changes.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { borrowStyles } from './borrow.ts';
import { keepDrawn } from './keepDrawn.ts';
import { read, sheetsOf, untwinSelectors, type Root } from './rules.ts';
import type { Run } from './runs.ts';
import { createWindow, RULES, type Window } from './window.ts';

/** An element's windows. Those that are open follow it; the others are kept for the next time. */
export function createWindows(original: HTMLElement) {
  const root = original.getRootNode() as Root;
  const sheet = new CSSStyleSheet();
  let all: Window[] = [];
  let open: Window[] = [];
  let parent = original.parentNode;
  let sheetCount = 0;

  const isBlind = () => sheetsOf(root).some((each) => read(each).isPartial);

  function followAll(window: Window) {
    window.followAncestors();
    window.copy.followAll();
  }

  /** At once, so that a copy's transitions start in the same frame as the original's. */
  function follow(records: MutationRecord[]) {
    const sources = records.map(
      ({ target }) => (target instanceof CharacterData && target.parentNode) || target,
    );
    for (const source of new Set(sources)) for (const { copy } of open) copy.follow(source);
    if (sources.length) loop.move();
  }

  const mutations = new MutationObserver(follow);
  const watch = (node: Node) => mutations.observe(node, EVERY_MUTATION);
  /** The elements whose state an event is about to change. */
  const touched = new Set<Node>();

  function close() {
    for (const { element } of open.splice(0)) element.remove();
    mutations.disconnect();
    touched.clear();
  }

  sheet.replaceSync(RULES);
  return {
    get open() {
      return open.filter(({ element }) => element.parentNode === original.parentNode);
    },
    close,
    /** Makes a change to the original that the copies are not to follow. */
    overlook(change: () => void): void {
      follow(mutations.takeRecords());
      change();
      mutations.takeRecords();
    },
    /** Opens a window for each run, and closes the others. */
    take(runs: Run[], styles: string[][]): void {
      if (parent !== original.parentNode) {
        close();
        all = [];
        parent = original.parentNode;
      }
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
      const spare = new Set([...open, ...all]);
      const taken = runs.map(({ variant, cuts: { length } = [] }) => {
        let window = [...spare].find(
          (each) => each.variant === variant && each.cutters.length === length,
        );
        if (!window) all.push((window = createWindow(original, variant, length, watch)));
        spare.delete(window);
        return window;
      });
      for (const { element } of spare) element.remove();
      open = taken;
      open.forEach((window, index) => {
        const isNew = window.element.parentNode !== parent;
        if (isNew) followAll(window);
        window.dress(styles[index] ?? []);
        if (!isNew) return;
        // Last in the parent, where a search finds the original first.
        parent?.append(window.element);
        watch(original);
        window.copy.followAnimations(true);
        if (isBlind()) borrowStyles(original, window);
        keepDrawn(window.copy.element);
      });
    },
    /** Catches up with what makes no mutation in the element. */
    catchUp(): void {
      const borrows = touched.size && isBlind();
      const isRestyled = sheetCount !== (sheetCount = root.styleSheets.length);
      for (const window of open) {
        if (borrows || isRestyled) window.copy.followAll();
        window.followAncestors();
        for (const source of touched) window.copy.follow(source);
        window.copy.followAnimations(false);
        if (borrows || (isRestyled && isBlind())) borrowStyles(original, window);
        keepDrawn(window.copy.element);
      }
      touched.clear();
    },
    stop: stopAll(
      listen(
        original,
        'pointerover pointerout pointerdown pointerup click keydown focusin focusout input scroll',
        (event) => {
          if (!open.length) return;
          for (const target of event.composedPath()) touched.add(target as Node);
          loop.move();
        },
      ),
      () => {
        close();
        root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
        untwinSelectors(root);
      },
    ),
  };
}
