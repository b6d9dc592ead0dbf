import { DEFAULT_VARIANT, WINDOW } from '../attributes.ts';
import { EVERY_MUTATION } from '../core/changes.ts';
import { boxOf } from '../core/geometry.ts';
import { changeAtOnce } from './animations.ts';
import { createCopy, type Copy } from './copy.ts';
import { homeFinder } from './home.ts';
import { boxed } from './parts.ts';
import { clipTo, zoomOf } from './pixels.ts';
import { note } from './rules.ts';
import type { Strip } from './strips.ts';
import { important, SHUT, WINDOW_RULES } from './windowStyles.ts';

/** A copy in a box that scrolls with the page, and clips it to one run of that. */
interface Window extends Copy {
  box: HTMLElement;
  /** The style that the box was last given. */
  clip?: string;
}

function createBox(): HTMLElement {
  const box = document.createElement('div');
  box.setAttribute(WINDOW, '');
  box.setAttribute('aria-hidden', 'true');
  box.inert = true;
  // Handlers, not listeners: they go with the box.
  for (const key in box) {
    if (/^on(transition|animation)/.test(key))
      box[key as 'onanimationend'] = (event) => event.stopPropagation();
  }
  return box;
}

/** An element's windows. Those that are open follow it; the others are kept for the next time. */
export function createWindows(original: HTMLElement, onChange: () => void) {
  const root = original.getRootNode() as Document;
  const findHome = homeFinder(original, createBox());
  const all: Window[] = [];
  const open = () => all.filter(({ box }) => box.parentNode);
  let ancestors: Element[] = [];
  /** The elements that were last seen hovered, pressed or focused. */
  let stateful: Element[] = [];
  // Unlike a <style>, an adopted sheet passes any content policy.
  const sheet = root.adoptedStyleSheets && new CSSStyleSheet();
  sheet?.replaceSync(important(WINDOW_RULES));

  function follow(sources: Node[], isDeep?: boolean) {
    for (const copy of open()) for (const source of new Set(sources)) copy.follow(source, isDeep);
  }

  // At once, so that a copy's transitions start in the same frame as the original's.
  const mutations = new MutationObserver((records) => {
    follow(records.map(({ target }) => target));
    onChange();
  });

  /** Puts a copy into its box, inside twins of the ancestors so that `body > header` matches it. */
  function fill(window: Window) {
    let outermost: Element = window.element;
    window.follow(original, true);
    for (const ancestor of ancestors) {
      window.follow(ancestor);
      window.twinOf(ancestor).replaceChildren(outermost);
      outermost = window.twinOf(ancestor);
    }
    window.box.replaceChildren(outermost);
    if (!sheet)
      window.box.appendChild(document.createElement('style')).append(important(WINDOW_RULES));
  }

  function windowFor(variant: string, spare: Iterable<Window>): Window {
    const window =
      [...spare].find((each) => each.variant === variant) ??
      Object.assign(createCopy(original, variant), { box: createBox() });
    if (!all.includes(window)) all.push(window);
    return window;
  }

  function close() {
    for (const { box } of all) box.remove();
  }

  return {
    open,

    /** Does ahead of time what is slow the first time, so that no scrolled frame has to. */
    measure(): void {
      // A snapshot of the page may have kept some, without their handlers.
      for (const box of root.querySelectorAll<HTMLElement>(`[${WINDOW}]:not([${WINDOW}] *)`))
        if (!box.onanimationend) box.remove();
      if (ancestors[0] !== original.parentElement) close();
      ancestors = [];
      mutations.observe(original, EVERY_MUTATION);
      for (
        let each = original.parentElement;
        each && each !== document.documentElement;
        each = each.parentElement
      ) {
        ancestors.push(each);
        mutations.observe(each, { attributes: true });
      }
      if (open().length) return follow([original], true);
      findHome();
      fill(windowFor(DEFAULT_VARIANT, all));
    },

    /** Catches up with what makes no mutation. */
    catchUp(): void {
      if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
      for (const each of [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])]) note(each);
      const before = stateful;
      stateful = [...original.querySelectorAll(':hover,:active,:focus-within')];
      follow([original, ...ancestors, ...before, ...stateful]);
    },

    /**
     * Gives the write that opens a window for each run, and closes or only shuts the others. With
     * `areShown` false, all are shut. The write says whether any is new.
     */
    take(runs: Strip[], placement: string, areShown: boolean, keepsSpares: boolean): () => boolean {
      const [first] = open();
      const zoom = zoomOf(original);
      // Where in the view the box begins that windows are placed in.
      const origin = first
        ? boxOf(first.box).top - (parseFloat(first.box.style.top) || 0) * zoom
        : 0;
      const home = first?.box.parentNode ?? (runs.length ? findHome() : undefined);
      const cut = navigator.vendor.includes('Apple') ? boxed(true)?.cut : undefined;

      return () => {
        const spare = new Set([...open(), ...all]);
        const count = open().length;
        const clip = (window: Window, style: string) => {
          if (window.clip !== style) window.box.style.cssText = important((window.clip = style));
        };
        for (const run of runs) {
          const window = windowFor(run.variant, spare);
          const { box, element } = window;
          const style = important(placement + (run.copyStyle ?? ''));
          spare.delete(window);
          if (window.style !== style || !box.parentNode) {
            window.style = style;
            // A new copy must not replay the animations that are over.
            changeAtOnce(element, () => {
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
        const isNew = open().length > count;
        for (const window of spare) {
          if (keepsSpares) clip(window, SHUT);
          else window.box.remove();
        }
        return isNew;
      };
    },

    stop(): void {
      close();
      mutations.disconnect();
      if (sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    },
  };
}
