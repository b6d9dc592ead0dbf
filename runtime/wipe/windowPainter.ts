import { VARIANT } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import { stopAll } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import { setAttribute } from '../core/write.ts';
import { changeAtOnce } from './animations.ts';
import { maskWriter } from './mask.ts';
import { snap, zoomOf } from './pixels.ts';
import { placer } from './placement.ts';
import { runsOf, type Run } from './runs.ts';
import { gradientHiding, REACH, rectShowing } from './shapes.ts';
import { survey, type Survey } from './survey.ts';
import { removeStaleWindows } from './window.ts';
import { createWindows } from './windows.ts';
import type { Frame, Painter } from './wipe.ts';

const NOTHING: Span = { top: 0, bottom: 0 };
/** Rules that count siblings may miss a copy. These tell. */
const LOOKS = ['background', 'color', 'font', 'padding', 'border', 'boxShadow'] as const;

function looksOf(element: Element): string {
  const style = getComputedStyle(element);
  return LOOKS.map((name) => style[name]).join();
}

/**
 * Near a boundary the original is masked, and each run of the page gets a window. The original wears
 * the variant that covers most of it.
 */
export function windowPainter(original: HTMLElement): Painter {
  const windows = createWindows(original);
  const mask = maskWriter(original);
  // Both kinds of clip scroll with the page. `clip` keeps backdrop filters and blending, but WebKit
  // moves only `clip-path` off the main thread.
  const isWebKit = navigator.vendor.includes('Apple');
  let place = placer(original);
  let found: Survey | undefined;
  let version: number | undefined;
  let isShown = false;
  let isUnlike = false;
  let worn: string | undefined;
  let height = 0;
  let painted = '';
  /** The original's variant and inline styles as we left them. Tools that morph the DOM undo both. */
  let left = '';
  const dressOfOriginal = () => original.getAttribute(VARIANT) + original.style.cssText;

  function chooseVariant({ box, variants }: Frame) {
    // A variant may change the element's height, and with it the majority. Changing back would never end.
    const keeps = box.height !== height && variants.some(({ name }) => name === worn);
    height = box.height;
    if (keeps || !variants.length) return worn;
    return variants.reduce((most, each) => (each.progress > most.progress ? each : most)).name;
  }

  function wear(gradient?: string) {
    const state = `${worn}${gradient}`;
    if (!worn || state + dressOfOriginal() === left) return;
    changeAtOnce(original, () => {
      setAttribute(original, VARIANT, worn ?? null);
      mask(gradient);
    });
    left = state + dressOfOriginal();
  }

  function handBack(): Write | false {
    if (!painted && (!worn || original.getAttribute(VARIANT) === worn)) return false;
    return () => {
      windows.close();
      place = placer(original);
      painted = '';
      isShown = isUnlike = false;
      wear();
    };
  }

  function read(frame: Frame, look: () => Frame): Write | false {
    const { box, strips } = frame;
    worn = chooseVariant(frame);
    const style = getComputedStyle(original);
    // No boundary comes to an element that scrolls with the page.
    const near =
      /fixed|sticky/.test(style.position) && strips.length ? frame.stripsIn(frame.reach) : strips;
    let runs = runsOf(near, { top: snap(box.top), bottom: snap(box.bottom) }, frame.still);
    if (runs.length < 2) {
      version = undefined;
      return handBack();
    }

    const hasChanged = version !== loop.version || !isShown;
    if (!found || version !== loop.version) found = survey(original, box);
    version = loop.version;
    const { isCovered, scrolled, pictures } = found;
    const { open } = windows;
    const model = open.find(({ variant }) => variant === original.getAttribute(VARIANT));
    if (model && hasChanged)
      isUnlike ||= !isShown && looksOf(model.copy.element) !== looksOf(original);
    // The original then shows in its own strips, and the edge is set from here, frame by frame.
    const isLive = found.isLive || isUnlike;
    if (isCovered || (found.isLive && strips.length < 2)) return handBack();
    if (isLive)
      runs = strips.map((strip): Run => ({
        variant: strip.variant,
        still: strip.variant === worn ? NOTHING : strip,
      }));

    const { top, windowStyle, copyStyle, isFixed, isInPlace } = place(
      box,
      model?.copy.element,
      model?.element,
    );
    isShown ||= isInPlace;
    const zoom = zoomOf(original);
    const outerZoom = zoomOf(original.parentElement ?? original);
    const clip = isWebKit
      ? `z-index:${style.zIndex};mix-blend-mode:${style.mixBlendMode};clip-path:`
      : 'clip:';
    const stylesOf = (run?: Run): [string, string] => {
      const moving = run && isShown ? run.moving : { top, bottom: top };
      return [
        windowStyle + (moving ? `${clip}${rectShowing(moving, top, outerZoom)};` : ''),
        copyStyle +
          (run?.still
            ? `${isFixed ? 'clip' : 'clip-path'}:${rectShowing(run.still, box.top, zoom)};`
            : ''),
      ];
    };
    const hidden = isLive
      ? strips.filter(({ variant }) => variant !== worn)
      : [{ top: box.top - REACH * zoom, bottom: box.top + 2 * REACH * zoom }];
    const gradient = isShown && hidden.length ? gradientHiding(hidden, box.top, zoom) : undefined;
    const variants = runs.map(({ variant }) => variant);
    const state = `${variants}${runs.map(stylesOf)}${gradient}${open.length}`;
    if (
      !hasChanged &&
      !pictures.length &&
      state === painted &&
      original.getAttribute(VARIANT) === worn
    )
      return false;

    return () => {
      painted = state;
      if (hasChanged) windows.catchUp();
      windows.take(variants, (window, index) => window.dress(...stylesOf(runs[index])));
      wear(gradient);
      for (const { copy } of isShown ? windows.open : []) {
        for (const [source, position] of scrolled) copy.twinOf(source)?.scroll(position);
        for (const source of pictures)
          drawPicture(source, copy.twinOf(source) as HTMLCanvasElement);
      }
      if (!isShown || pictures.length) loop.schedule();
      // Copies are checked before they show. With a boundary there already, that cannot wait a frame.
      if (!isShown && strips.length > 1 && original.isConnected)
        (read(look(), look) || undefined)?.();
    };
  }

  return {
    measure: () => removeStaleWindows(original.parentNode),
    read,
    stop: stopAll(windows.stop, mask, () => original.removeAttribute(VARIANT)),
  };
}

function drawPicture(source: HTMLCanvasElement | HTMLVideoElement, twin?: HTMLCanvasElement): void {
  const { width, height, videoWidth, videoHeight } = source as HTMLVideoElement;
  if (!twin || !(width || videoWidth)) return;
  // Setting the size clears it.
  twin.width = width || videoWidth;
  twin.height = height || (videoHeight * twin.width) / videoWidth;
  if (twin.height) twin.getContext('2d')?.drawImage(source, 0, 0, twin.width, twin.height);
}
