// Reads the pixels of pictures, videos and gradients, once each and never while the page scrolls.
import { boxOf, clamp } from '../../../../core/geometry.ts';
import { loop } from '../../../../core/loop.ts';
import { lightOf, type Paint, type Surface } from '../../light.ts';
import { COLUMNS, draw, ROWS } from './draw.ts';
import { layersOf } from './sources.ts';
import type { Size } from '../../values.ts';

/** A video's frame counts as another once its channels differ by this much on average, out of 255. */
const NEW_SCENE = 8;
/** A picture that the reader has left this far behind is not read after all. */
const FAR = 3000;
/** In pixels. Each row costs time whenever the page is judged. */
const ROW_HEIGHT = 10;

interface Reading {
  /** All that the pixels were drawn from. */
  inputs?: unknown[];
  pixels?: Uint8ClampedArray;
}

/** By element, and then by pseudo-element. */
const readings = new WeakMap<Element, Record<string, Reading>>();

const isFixed = ({ style }: Surface) => style.backgroundAttachment.includes('fixed');

/** Before any transform, which would have an animated picture read again and again. */
function areaOf(surface: Surface): Size {
  const { offsetWidth = surface.box.width, offsetHeight = surface.box.height } =
    surface.element as HTMLElement;
  return isFixed(surface) ? [window.innerWidth, window.innerHeight] : [offsetWidth, offsetHeight];
}

function distance(before: Uint8ClampedArray, now: Uint8ClampedArray): number {
  return now.reduce((sum, value, at) => sum + Math.abs(value - (before[at] ?? 0)), 0) / now.length;
}

async function read(surface: Surface, reading: Reading) {
  const { element, box, isCanvas } = surface;
  const { inputs, pixels: before } = reading;
  const layers = await layersOf(surface).catch(() => {});
  do await new Promise((resolve) => setTimeout(resolve, loop.isScrolling ? 50 : 0));
  while (loop.isScrolling);
  if (reading.inputs !== inputs) return;
  const { top, bottom } = boxOf(element);
  if (!isCanvas && (top > FAR + window.innerHeight || bottom < -FAR))
    return void delete reading.inputs;

  let pixels;
  try {
    const area = areaOf(surface);
    const size: Size = isCanvas && !isFixed(surface) ? [box.width, box.height] : area;
    if (layers) pixels = draw(surface, layers, size, area);
  } catch {
    // The caller guesses.
  }
  const isSame =
    before && pixels
      ? distance(before, pixels) <= (element.matches('video') ? NEW_SCENE : 0)
      : before === pixels;
  if (isSame) return;
  reading.pixels = pixels;
  loop.move();
}

/** Gives the last reading, and has another made if what it was drawn from has changed. */
function readingOf(surface: Surface): Reading {
  const { element, pseudo = '', style, box, isCanvas } = surface;
  const media = element as HTMLImageElement & HTMLVideoElement;
  const all = readings.get(element) ?? {};
  if (!readings.has(element) && element.matches('video')) {
    for (const type of ['loadeddata', 'timeupdate'])
      element.addEventListener(type, () => readingOf(surface));
  }
  readings.set(element, all);
  const reading = (all[isCanvas ? 'canvas' : pseudo] ??= {});
  const inputs = [
    ...areaOf(surface),
    isCanvas && box.height,
    style.background,
    style.objectFit,
    style.objectPosition,
    media.currentSrc,
    media.complete,
    media.poster,
    media.readyState,
    media.currentTime,
  ];
  if (inputs.some((input, at) => input !== reading.inputs?.[at])) {
    reading.inputs = inputs;
    read(surface, reading);
  }
  return reading;
}

/** The paint of each row of a surface, across the width of `over`. Undefined until or unless it is read. */
export function rowsOf(surface: Surface, over: DOMRect): Paint[] | undefined {
  const { pixels } = readingOf(surface);
  if (!pixels) return;
  const box = isFixed(surface) ? new DOMRect(0, 0, ...areaOf(surface)) : surface.box;
  const brightness = Number(/brightness\((.+?)\)/.exec(surface.style.filter)?.[1] ?? 1);
  /** The cells that a stretch of the view touches, in a box that has `count` of them. */
  const cells = (from: number, to: number, length: number, count: number): Size => {
    const first = clamp(Math.floor((from / length) * count), 0, count - 1);
    return [first, clamp(Math.ceil((to / length) * count), first + 1, count)];
  };
  const [left, right] = cells(over.left - box.left, over.right - box.left, box.width, COLUMNS);

  const paintOf = (top: number, bottom: number): Paint => {
    let [light, alpha] = [0, 0];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const at = 4 * (row * COLUMNS + column);
        const weight = (pixels[at + 3] ?? 0) / 255;
        light += (weight * lightOf(pixels[at], pixels[at + 1], pixels[at + 2])) / 255;
        alpha += weight;
      }
    }
    return {
      light: alpha && (brightness * light) / alpha,
      alpha: alpha / (bottom - top) / (right - left),
    };
  };
  // A fixed background always shows the element the same stretch.
  if (isFixed(surface)) return [paintOf(...cells(over.top, over.bottom, box.height, ROWS))];
  const length = Math.min(Math.ceil(box.height / ROW_HEIGHT), ROWS);
  return Array.from({ length }, (_, index) => {
    const row = Math.floor(((index + 0.5) * ROWS) / length);
    return paintOf(row, row + 1);
  });
}
