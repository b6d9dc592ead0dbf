import type { Surface } from '../../light.ts';
import { mayBeSvg } from './naturalOf.ts';
import type { Layer } from './sources.ts';
import { pointOf, sizeOf, type Natural, type Size } from '../../values.ts';

/** Every surface is drawn at this size, whatever its own. */
export const COLUMNS = 32;
export const ROWS = 256;

/** A small canvas that stands for a box of this size. One that is read is best kept off the GPU. */
function canvasFor([width, height]: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: COLUMNS, height: ROWS });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.scale(COLUMNS / width, ROWS / height);
  return context;
}

/** In pixels, on each side. */
const MAX_CANVAS = 4096;

/**
 * An SVG is laid out in the canvas that it is drawn on, so that must have its shape. One with no
 * ratio is not scaled, and needs its size too.
 */
function laidOut(image: CanvasImageSource, size: Size, natural?: Natural): HTMLCanvasElement {
  const scale = natural?.ratio ? ROWS / Math.min(...size) : 1;
  const shrink = Math.min(scale, 1, MAX_CANVAS / Math.max(...size));
  const [width, height] = size.map((side) => Math.ceil(side * shrink)) as Size;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0, width, height);
  return canvas;
}

/** The pixels of a box of this size, whose layers are placed in `area`. Throws if they are not to be read. */
export function draw(
  { style, drawGradient }: Surface,
  layers: Layer[],
  box: Size,
  area: Size,
): Uint8ClampedArray {
  const context = canvasFor(box);
  context.fillStyle = style.backgroundColor;
  context.fillRect(0, 0, ...box);
  for (const { source, natural, size, position, repeat, blend } of layers) {
    const [width, height] = sizeOf(size, area, natural);
    const tile = canvasFor([width, height]);
    if (typeof source === 'string') drawGradient?.(tile, source, [width, height]);
    else
      tile.drawImage(
        mayBeSvg(source) ? laidOut(source, [width, height], natural) : source,
        0,
        0,
        width,
        height,
      );
    const pattern = context.createPattern(
      tile.canvas,
      /^\w+-\w+$/.test(repeat) ? repeat : 'repeat',
    ) as CanvasPattern;
    const [e, f] = pointOf(position, [area[0] - width, area[1] - height]);
    pattern.setTransform({ a: width / COLUMNS, d: height / ROWS, e, f });
    context.globalCompositeOperation = 'source-over';
    // A canvas knows the blend modes by the same names, and passes over "normal".
    context.globalCompositeOperation = blend as GlobalCompositeOperation;
    context.fillStyle = pattern;
    context.fillRect(0, 0, ...box);
  }
  // Against fingerprinting, some browsers answer with noise, even for an empty canvas.
  const pixelsOf = (each: CanvasRenderingContext2D) => each.getImageData(0, 0, COLUMNS, ROWS).data;
  if (pixelsOf(canvasFor(box)).some((value) => value > 9)) throw new Error();
  return pixelsOf(context);
}
