import { VARIANT } from '../attributes.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { setAttribute } from '../core/write.ts';
import { createCopy, showCopy } from './copy.ts';
import { maskWriter } from './mask.ts';
import { overlayStyles } from './overlay.ts';
import { snap } from './sections.ts';
import { animationsIn, settle } from './settle.ts';
import { clipShowing } from './shapes.ts';
import type { Strip } from './strips.ts';
import type { Frame, Painter } from './wipe.ts';

/** The original wears the variant that covers most of it. Copies show the other strips. */
export function copyPainter(original: HTMLElement): Painter {
  const copies = new Map<string, HTMLElement>();
  const scrolled = new WeakMap<EventTarget, ScrollToOptions>();
  const mask = maskWriter(original);
  let shown: HTMLElement | undefined;
  let worn: string | undefined;
  let height = 0;
  let painted = '';
  let isOutdated = false;

  const outdate = () => {
    isOutdated = true;
    loop.schedule();
  };
  const mutations = new MutationObserver(outdate);
  mutations.observe(original, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });

  function chooseVariant({ box, variants }: Frame) {
    // A variant may change the element's height, and with it the majority. Changing back would never end.
    const keeps = box.height !== height && variants.some(({ name }) => name === worn);
    height = box.height;
    return keeps ? worn : [...variants].sort((a, b) => b.progress - a.progress)[0]?.name;
  }

  function paint(variant: string, others: Strip[], box: DOMRect, overlay: Record<string, string>) {
    isOutdated ||= mutations.takeRecords().length > 0;
    // Whatever a new variant or mask sets in motion would smear the edge.
    const running = animationsIn(original);
    shown = undefined;

    for (const { variant: name } of others) {
      if (!copies.has(name)) copies.set(name, createCopy(original, name));
    }
    for (const [name, copy] of copies) {
      const strips = others.filter((strip) => strip.variant === name);
      if (!strips.length) {
        copy.remove();
        continue;
      }
      if (isOutdated || !copy.isConnected) showCopy(copy, original, name, scrolled);
      const styles = { ...overlay, 'clip-path': clipShowing(strips, box.top) };
      for (const [property, value] of Object.entries(styles)) {
        copy.style.setProperty(property, value, 'important');
      }
      shown = copy;
    }

    setAttribute(original, VARIANT, variant);
    mask(others, snap(box.top));
    settle(original, running);
    mutations.takeRecords();
    isOutdated = false;
  }

  return {
    read(frame) {
      const { box, strips } = frame;
      const variant = (worn = chooseVariant(frame) ?? worn);
      const others = strips.filter((strip) => strip.variant !== variant);
      const overlay = others.length ? overlayStyles(original, box, shown) : {};
      const state = others.length ? JSON.stringify([others, overlay, box.top]) : '';
      // Tools that morph the DOM into new HTML put back the variant that the build set.
      const isWorn = original.getAttribute(VARIANT) === variant;
      if (!variant || (isWorn && state === painted && !(isOutdated && shown))) {
        return false;
      }
      return () => {
        // The first placing of a sticky element's copy is a guess, to be checked.
        if (!shown && overlay.inset) loop.schedule();
        painted = state;
        paint(variant, others, box, overlay);
      };
    },
    stop: stopAll(
      listen(original, 'pointerover pointerout focusin focusout input', outdate),
      listen(original, 'scroll', ({ target }) => {
        const { scrollLeft: left, scrollTop: top } = target as Element;
        scrolled.set(target as Element, { left, top, behavior: 'instant' });
        outdate();
      }),
      () => {
        mutations.disconnect();
        for (const copy of copies.values()) copy.remove();
        mask([], 0);
        original.removeAttribute(VARIANT);
      },
    ),
  };
}
