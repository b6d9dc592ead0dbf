// What following the markup does not give a copy: values, shadow roots, scroll positions and pictures.
import type { Copy } from '../../copies/copy.ts';
import { folds } from '../../parts.ts';
import { followReferences } from './references.ts';
import { followShadow, type ReadSheet } from './shadows.ts';

const FIELD = 'input:not([type=file]),select,textarea';

/** An element and all in it, open shadow roots included, but for what is folded. */
function allIn(element: Element): Element[] {
  if (folds(false)?.isFolded(element)) return [element];
  return [
    element,
    ...[...(element.shadowRoot?.children ?? []), ...element.children].flatMap(allIn),
  ];
}

function isShown(element: Element): boolean {
  const { width, left, right } = element.getBoundingClientRect();
  const isInView = width > 0 && right > 0 && left < window.innerWidth;
  return isInView && getComputedStyle(element).visibility === 'visible';
}

/** Whether it shows a drawing, a document, a caret or a closed shadow root, as only the original can. */
export function isLive(original: Element): boolean {
  return allIn(original).some(
    (each) =>
      (each.matches('canvas,video,audio,iframe,embed,object,dialog,:read-write:focus') ||
        (each.localName.includes('-') && !each.shadowRoot && !each.firstChild)) &&
      isShown(each),
  );
}

function draw(twin: HTMLCanvasElement, source: HTMLVideoElement) {
  const { width, height, videoWidth, videoHeight } = source;
  const style = getComputedStyle(source);
  // Setting the size clears it.
  twin.width = width || videoWidth;
  twin.height = height || (videoHeight * twin.width) / videoWidth;
  if (source.localName === 'video') {
    // A canvas is not sized as a video is.
    Object.assign(twin.style, {
      width: style.width,
      height: style.height,
      objectFit: style.objectFit,
    });
  }
  if (twin.width && twin.height)
    twin.getContext('2d')?.drawImage(source, 0, 0, twin.width, twin.height);
}

/** `onChange` asks for another call in the next frame. */
export function follow(copy: Copy, onChange: () => void, readSheet: ReadSheet): void {
  const all = allIn(copy.original);
  for (const source of all) followShadow(copy, source, onChange, readSheet);
  for (const source of all as HTMLInputElement[]) {
    const twin = copy.twinOf(source);
    const { value, checked, indeterminate, scrollLeft, scrollTop } = source;
    if (source.matches(FIELD)) {
      if (twin.value !== value) twin.value = value;
      Object.assign(twin, { checked, indeterminate });
    }
    if (source instanceof HTMLOptionElement)
      (twin as Element as HTMLOptionElement).selected = source.selected;
    if (twin.scrollLeft !== scrollLeft || twin.scrollTop !== scrollTop)
      twin.scroll({ left: scrollLeft, top: scrollTop, behavior: 'instant' });
    if (source instanceof SVGSVGElement)
      (twin as Element as SVGSVGElement).setCurrentTime(source.getCurrentTime());
    if (source.matches('canvas,video') && isShown(source)) {
      draw(twin as Element as HTMLCanvasElement, source as Element as HTMLVideoElement);
      onChange();
    }
  }
  followReferences(copy);
}
