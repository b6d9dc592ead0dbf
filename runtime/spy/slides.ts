import { part } from '../core/part.ts';
import { stripAround } from './sideways/stripAround.ts';

export const sideways = /* @__PURE__ */ part('sideways', () => import('./parts/sideways/index.ts'));

/** The strip in which an element is a slide. Until the part can tell, any that scrolls sideways. */
export function stripOf(element?: Element): Element | undefined {
  const strip = element && stripAround(element);
  const slides = sideways(strip);
  return strip && (!slides || slides.slideAround(element, strip)) ? strip : undefined;
}

export const isSlide = (element: Element): boolean => !!stripOf(element);

/** Scrolls a slide's strip to it. The page stays where it is, if the strip is in view. */
export function goToSlide(element: Element, behavior: ScrollBehavior): void {
  const slides = sideways(true);
  if (slides) return slides.show(element, stripAround(element) as Element, behavior);
  // Without the part, the browser finds the slide's place, and its move of the page is taken back.
  const { top, bottom } = element.getBoundingClientRect();
  const y = window.scrollY;
  element.scrollIntoView({ block: 'center', inline: 'start', behavior: 'instant' });
  if (bottom > 0 && top < window.innerHeight) window.scroll({ top: y, behavior: 'instant' });
}
