import { ELEMENT, WINDOWS } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen } from '../../core/listen.ts';
import { handOver, note, type Feature } from '../frames.ts';
import { all } from '../page.ts';
import { wipe, type Wipe } from './wipe.ts';

/** What may change an element's look with no mutation. */
const INPUT = 'pointerover pointerout pointerdown pointerup focusin focusout input scroll';

/** Wipes each element, for as long as it is in the page. */
export function wipeAll(): Feature {
  const wipes = new Map<HTMLElement, Wipe>();
  if (!document.adoptedStyleSheets) handOver();
  listen(window, INPUT, ({ target }) => {
    if (target instanceof Element && target.closest(`[${ELEMENT}]`)) note(target);
  });
  listen(window, 'selectionchange hashchange change', () => note());

  return {
    measure(changes) {
      if (changes.hasNewMarkup) {
        // The copies that the build wrote cannot follow the page.
        for (const each of all(`div[${WINDOWS}]`)) each.remove();
        const found = findAll(`[${ELEMENT}]`);
        for (const [element, { stop }] of wipes) {
          if (found.includes(element)) continue;
          stop();
          wipes.delete(element);
        }
        for (const element of found) if (!wipes.has(element)) wipes.set(element, wipe(element));
      }
      for (const each of wipes.values()) each.measure(changes);
    },
    draw: (y) => wipes.forEach((each) => each.draw(y)),
    stop: () => wipes.forEach((each) => each.stop()),
  };
}
