// Where the slides of a strip lie, and which of them shows. Lengths count to the right.
import { boxOf, clamp, styleOf } from '../../core/geometry.ts';

/** Scroll positions are rounded and the edges of slides are not. */
export const ROUNDING = 1;

/**
 * The slide that an element is or lies in: one of a row that is too long for the strip. A box that
 * scrolls only for a wide table has none.
 */
export function slideAround(element: Element, strip: Element): Element | undefined {
  let slide: Element | undefined;
  for (let node = element; node !== strip && node.parentElement; node = node.parentElement) {
    const { left, right, height } = boxOf(node);
    const isBeside = (other: Element | null) => {
      const box = other && boxOf(other);
      return box?.width && (box.left >= right - ROUNDING || box.right <= left + ROUNDING);
    };
    // A table's cell is lower than that, and a column of a page is higher.
    const fillsStrip = height > strip.scrollHeight / 3 && height < 2 * window.innerHeight;
    if (fillsStrip && (isBeside(node.previousElementSibling) || isBeside(node.nextElementSibling)))
      slide = node;
  }
  return slide;
}

/** How far the strip has to scroll to bring a slide to where it snaps, or else to its start. */
function wayTo(slide: Element, strip: Element): number {
  const { direction, scrollPaddingLeft, scrollPaddingRight } = styleOf(strip);
  const { scrollSnapAlign } = styleOf(slide);
  const pixels = (length: string) =>
    (parseFloat(length) || 0) * (length.endsWith('%') ? strip.clientWidth / 100 : 1);
  const { left, right } = boxOf(slide);
  const edge = boxOf(strip).left + strip.clientLeft;
  const toLeftEdge = left - edge - pixels(scrollPaddingLeft);
  const toRightEdge = right - edge - strip.clientWidth + pixels(scrollPaddingRight);
  if (scrollSnapAlign.endsWith('center')) return (toLeftEdge + toRightEdge) / 2;
  return scrollSnapAlign.endsWith('end') === (direction === 'rtl') ? toLeftEdge : toRightEdge;
}

/** As much of a way as the strip can scroll. One that starts at the right counts down from 0. */
function possible(way: number, strip: Element): number {
  const { direction, flexDirection } = styleOf(strip);
  const room = strip.scrollWidth - strip.clientWidth;
  const least = (direction === 'rtl') === (flexDirection === 'row-reverse') ? 0 : -room;
  return clamp(strip.scrollLeft + way, least, least + room) - strip.scrollLeft;
}

/** How far the strip is from showing a slide as well as it can. */
export const distanceTo = (slide: Element, strip: Element): number =>
  Math.abs(possible(wayTo(slide, strip), strip));

/**
 * The slide that shows. At an end of the strip several may show as well as they can. Then it is the
 * `preferred` one, or else the outermost.
 */
export function shownSlide(
  slides: Element[],
  strip: Element,
  preferred?: Element,
): Element | undefined {
  const distances = new Map(slides.map((slide) => [slide, distanceTo(slide, strip)]));
  const least = Math.min(...distances.values());
  const nearest = slides.filter((slide) => (distances.get(slide) as number) <= least + ROUNDING);
  const wayOf = (slide: Element) => Math.abs(wayTo(slide, strip));
  return (
    nearest.find((slide) => slide === preferred) ?? nearest.sort((a, b) => wayOf(b) - wayOf(a))[0]
  );
}

/** Scrolls the strip to a slide. What is around the strip moves only if that is out of view. */
export function showSlide(slide: Element, strip: Element, behavior: ScrollBehavior): void {
  const { top, bottom, height } = boxOf(strip);
  const covered = parseFloat(styleOf(document.documentElement).scrollPaddingTop) || 0;
  if (bottom <= covered || top >= window.innerHeight) {
    strip.scrollIntoView({ block: height < window.innerHeight ? 'center' : 'start', behavior });
  }
  // Not scrollBy(), which a strip with `scroll-snap-stop` would end at the very next slide.
  strip.scrollTo({ left: strip.scrollLeft + wayTo(slide, strip), behavior });
}
