import { listen, onReaderInput, stopAll, type Stop } from '../../core/listen.ts';
import { loop } from '../../core/loop.ts';
import { distanceTo, ROUNDING, showSlide, shownSlide, slideAround } from './strip.ts';
import type { Section } from '../track.ts';

/** The slide last asked for in a strip. It is current on the way there, and while it shows. */
type Wish = { phase: 'travelling'; slide: Element; stop: Stop } | { phase: 'over'; slide: Element };

const wishes = new WeakMap<Element, Wish>();

function endTravel(strip: Element) {
  const wish = wishes.get(strip);
  if (wish?.phase !== 'travelling') return;
  wish.stop();
  wishes.set(strip, { phase: 'over', slide: wish.slide });
  loop.schedule();
}

export function show(element: Element, strip: Element, behavior: ScrollBehavior): void {
  const slide = slideAround(element, strip) ?? element;
  const end = () => endTravel(strip);
  end();
  const stop = stopAll(onReaderInput(end), listen(strip, 'scrollend', end));
  wishes.set(strip, { phase: 'travelling', slide, stop });
  showSlide(slide, strip, behavior);
  loop.schedule();
}

/** Of the sections that lie in a strip, the one that is current. */
export function currentIn(strip: Element, sections: Section[]): Section | undefined {
  const sectionOf = new Map<Element, Section>();
  for (const section of sections) {
    const slide = strip.contains(section.element) && slideAround(section.element, strip);
    if (slide && !sectionOf.has(slide)) sectionOf.set(slide, section);
  }
  const wish = wishes.get(strip);
  if (wish?.phase === 'travelling') {
    if (distanceTo(wish.slide, strip) <= ROUNDING) endTravel(strip);
    if (sectionOf.has(wish.slide)) return sectionOf.get(wish.slide);
  }
  const shown = shownSlide([...sectionOf.keys()], strip, wish?.slide);
  // The reader has moved on. Another nav, with no link to that slide, cannot tell.
  if (wish && wish.slide !== shown && sectionOf.has(wish.slide)) wishes.delete(strip);
  return shown && sectionOf.get(shown);
}
