import { DEFAULT_VARIANT, WINDOW } from '../../attributes.ts';
import { isWebKit } from '../../core/engine.ts';
import { boxOf } from '../../core/geometry.ts';
import { changeAtOnce } from '../animations.ts';
import { createBox } from './box.ts';
import { createCopy, type Copy } from './copy.ts';
import { createFollower } from './follower.ts';
import { homeFinder } from './home.ts';
import { boxed, folds } from '../parts.ts';
import { clipTo, zoomOf } from '../pixels.ts';
import type { Strip } from '../strips.ts';
import { important, SHUT } from './windowStyles.ts';

/** An element with more elements than this in it is large. */
const LARGE = 150;

/** A copy in a box that scrolls with the page, and clips it to one run of that. */
interface Window extends Copy {
  box: HTMLElement;
  /** The style that the box was last given. */
  clip?: string;
}

function clip(window: Window, style: string) {
  if (window.clip !== style) window.box.style.cssText = important((window.clip = style));
}

/** An element's windows. Those that are open follow it; the others are kept for the next time. */
export function createWindows(
  original: HTMLElement,
  addRules: (box: Element) => void,
  onChange: () => void,
) {
  const root = original.getRootNode() as Document;
  const all: Window[] = [];
  const open = () => all.filter(({ box }) => box.parentNode);
  const close = () => all.forEach(({ box }) => box.remove());
  const follower = createFollower(original, open, onChange);
  const findHome = homeFinder(original, createBox('div'));
  let lastCut: Strip['cut'];

  function create(variant: string): Window {
    const window = Object.assign(createCopy(original, variant), { box: createBox('div') });
    all.push(window);
    return window;
  }

  function fill(window: Window) {
    window.box.replaceChildren(follower.wrap(window));
    addRules(window.box);
  }

  return {
    open,

    measure(): void {
      // A snapshot of the page may have kept some, without their handlers.
      for (const box of root.querySelectorAll<HTMLElement>(`[${WINDOW}]:not([${WINDOW}] *)`)) {
        if (!box.onanimationend) box.remove();
      }
      if (follower.restart()) close();
      if (all.length) return;
      // The first time is slow, so no scrolled frame is to be the first.
      findHome();
      fill(create(DEFAULT_VARIANT));
    },

    /** Catches up with what makes no mutation. */
    catchUp(): void {
      follower.catchUp();
      const foldsPart = folds(original.querySelectorAll('*').length > LARGE);
      for (const window of open()) foldsPart?.unfold(window);
    },

    /**
     * Gives the write that opens a window for each run, and closes or only shuts the others. Unless
     * they `areShown`, all are shut. The write says whether any is new, or is cut in a new way.
     */
    take(runs: Strip[], placement: string, areShown: boolean, keepsSpares: boolean): () => boolean {
      const before = open();
      const first = before[0]?.box;
      const zoom = zoomOf(original);
      // Where in the view the box begins that windows are placed in.
      const origin = first ? boxOf(first).top - (parseFloat(first.style.top) || 0) * zoom : 0;
      const home = first?.parentNode ?? (runs.length ? findHome() : undefined);
      const cut = isWebKit() ? boxed(true)?.cut : undefined;

      return () => {
        const spare = new Set([...before, ...all]);
        for (const run of runs) {
          const window =
            [...spare].find(({ variant }) => variant === run.variant) ?? create(run.variant);
          const { box } = window;
          const style = important(placement + (run.copyStyle ?? ''));
          spare.delete(window);
          if (window.style !== style || !box.parentNode) {
            window.style = style;
            // A new copy must not replay the animations that are over.
            changeAtOnce(window.element, () => {
              if (box.parentNode) return window.follow(original);
              fill(window);
              home?.append(box);
            });
          }
          clip(
            window,
            areShown
              ? ((run.cut ?? cut)?.(box, run, origin, original) ?? clipTo(run, origin, zoom))
              : SHUT,
          );
        }
        // A cut moves its window, and with that a copy that has no inset of its own.
        const isAnyNew = open().length > before.length || cut !== lastCut;
        lastCut = cut;
        for (const window of spare) {
          if (keepsSpares) clip(window, SHUT);
          else window.box.remove();
        }
        return isAnyNew;
      };
    },

    stop(): void {
      close();
      follower.stop();
    },
  };
}
