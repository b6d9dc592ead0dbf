import { VARIANT } from '../attributes.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { setAttribute } from '../core/write.ts';
import { createCopy, updateCopy } from './copy.ts';
import { maskWriter } from './mask.ts';
import { isMeasured, overlayOf } from './overlay.ts';
import { snap } from './sections.ts';
import { animationsIn, settle } from './settle.ts';
import { clipShowing } from './shapes.ts';
import type { Strip } from './strips.ts';
import type { Frame, Painter } from './wipe.ts';

/** The original wears the variant that covers most of it. Copies show the other strips. */
export function copyPainter(original: HTMLElement): Painter {
  const copies = new Map<string, HTMLElement>();
  /** The copies that match the original, and whether each still will after being put away. */
  const matching = new Map<HTMLElement, boolean>();
  const scrolled = new WeakMap<EventTarget, ScrollToOptions>();
  const mask = maskWriter(original);
  let shown: HTMLElement | undefined;
  let worn: string | undefined;
  let height = 0;
  let painted = '';
  let overlay = '';
  let overlaidAt = '';

  const outdate = () => {
    matching.clear();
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
    if (keeps || !variants.length) return worn;
    return variants.reduce((most, each) => (each.progress > most.progress ? each : most)).name;
  }

  /** Outdates the copies if the original is no longer where they were laid. */
  function place(box: DOMRect) {
    const corner = `${box.top} ${box.left}`;
    if (corner === overlaidAt && matching.size && !isMeasured(overlay)) return;
    const next = overlayOf(original, box, shown);
    if (next !== overlay) matching.clear();
    overlay = next;
    overlaidAt = corner;
  }

  function paint(variant: string, others: Strip[], box: DOMRect) {
    if (mutations.takeRecords().length) matching.clear();
    // Whatever a new variant or mask sets in motion would smear the edge.
    const running = animationsIn(original);
    const added: HTMLElement[] = [];
    shown = undefined;

    for (const { variant: name } of others) {
      if (!copies.has(name)) copies.set(name, createCopy(original, name));
    }
    copies.forEach((copy, name) => {
      const strips = others.filter((strip) => strip.variant === name);
      if (!strips.length) {
        if (!matching.get(copy)) matching.delete(copy);
        return copy.remove();
      }
      if (!matching.has(copy)) {
        matching.set(copy, updateCopy(copy, original, name, overlay, scrolled));
        added.push(copy);
      } else if (!copy.isConnected) {
        original.parentNode?.append(copy);
        added.push(copy);
      }
      copy.style.setProperty('clip-path', clipShowing(strips, box.top), 'important');
      shown = copy;
    });

    setAttribute(original, VARIANT, variant);
    mask(others, snap(box.top));
    // After all writes, so that styles are worked out once.
    settle(original, running);
    for (const copy of added) settle(copy);
    mutations.takeRecords();
  }

  return {
    measure: () => (overlaidAt = ''),
    read(frame) {
      const { box, strips } = frame;
      const variant = (worn = chooseVariant(frame));
      const others = strips.filter((strip) => strip.variant !== variant);
      let state = '';
      for (const strip of others) state += `${strip.variant} ${strip.top} ${strip.bottom},`;
      if (state) {
        place(box);
        state += overlaidAt;
      }
      // Tools that morph the DOM into new HTML put back the variant that the build set.
      const isWorn = original.getAttribute(VARIANT) === variant;
      if (!variant || (isWorn && state === painted && (!shown || matching.size))) return false;
      return () => {
        // The first placing of a sticky element's copy is a guess, to be checked.
        if (state && !shown && isMeasured(overlay)) loop.schedule();
        painted = state;
        loop.overlook(() => paint(variant, others, box));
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
