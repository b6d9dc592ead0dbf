import { FIELD, type Copy } from './copy.ts';
import { OVERHANG } from './shapes.ts';

/** What only the original can show. */
export interface Survey {
  /** It holds something that a copy cannot stand in for, so it has to show in its own strip. */
  isLive?: boolean;
  /** An open drawer lies over all of it, and a strip across that would be a stripe. */
  isCovered?: boolean;
  scrolled: [Element, ScrollToOptions][];
  /** A script changes their values unannounced. */
  fields: HTMLInputElement[];
  pictures: (HTMLCanvasElement | HTMLVideoElement)[];
}

/** Drawings, documents, a caret, and a closed shadow root. */
function isLive(element: Element): boolean {
  return (
    element.matches('canvas,video,audio,iframe,embed,object,dialog,:read-write:focus') ||
    (element.localName.includes('-') && !element.shadowRoot && !element.firstChild)
  );
}

export function survey(original: HTMLElement, box: DOMRect): Survey {
  const selection = getSelection();
  const found: Survey = {
    isLive: selection?.type === 'Range' && original.contains(selection.anchorNode),
    scrolled: [],
    fields: [...original.querySelectorAll<HTMLInputElement>(FIELD)],
    pictures: [],
  };

  function visit(element: Element, isClipped: boolean) {
    const { display, opacity, visibility, overflowY, position } = getComputedStyle(element);
    if (display === 'none' || opacity === '0') return;
    const { top, bottom, left, right } = element.getBoundingClientRect();
    isClipped &&= position !== 'fixed';
    if (visibility === 'visible' && right > Math.max(left, 0) && left < window.innerWidth) {
      const isShown =
        element.checkVisibility?.() !== false && bottom > 0 && top < window.innerHeight;
      const hangs =
        isShown && !isClipped && (top < box.top - OVERHANG || bottom > box.bottom + OVERHANG);
      found.isLive ||= hangs || isLive(element);
      found.isCovered ||= hangs && top <= box.top + 1 && bottom >= box.bottom - 1;
      if (element.matches('canvas,video')) found.pictures.push(element as HTMLCanvasElement);
    }
    if (overflowY !== 'visible') {
      isClipped = true;
      const { scrollLeft, scrollTop } = element;
      if (/auto|scroll/.test(overflowY) || scrollLeft || scrollTop) {
        found.scrolled.push([element, { left: scrollLeft, top: scrollTop, behavior: 'instant' }]);
      }
    }
    for (const child of [...element.children, ...(element.shadowRoot?.children ?? [])])
      visit(child, isClipped);
  }
  visit(original, false);
  return found;
}

export const valueOf = ({ value, checked }: HTMLInputElement): string => value + checked;

/** Gives a copy what following the DOM does not: values, scroll positions, and what is drawn or played. */
export function showUncopied(
  { scrolled, fields, pictures }: Survey,
  { twinOf, follow }: Copy,
): void {
  fields.forEach(follow);
  for (const [source, position] of scrolled) twinOf(source)?.scroll(position);
  for (const source of pictures) {
    const twin = twinOf(source as HTMLCanvasElement);
    const { width, height, videoWidth, videoHeight } = source as HTMLVideoElement;
    if (!twin) continue;
    // Setting the size clears it.
    twin.width = width || videoWidth;
    twin.height = height || (videoHeight * twin.width) / videoWidth;
    if (twin.width && twin.height)
      twin.getContext('2d')?.drawImage(source, 0, 0, twin.width, twin.height);
  }
}

/**
 * Whether a copy can take the original's place. A rule that counts siblings may have missed it, and
 * under a transformed ancestor it is fixed to that, and scrolls away from a sticky original.
 */
export function isAlike(copy: HTMLElement, original: HTMLElement): boolean {
  const [ours, theirs] = [copy, original].map((element) => {
    const { background, color, font, padding, border, boxShadow } = getComputedStyle(element);
    return background + color + font + padding + border + boxShadow;
  });
  return ours === theirs && !copy.offsetParent;
}
