import type { Surface } from '../../light.ts';
import type { Layer } from './sources.ts';
import { pointOf, sizeOf, type Size } from '../../values.ts';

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

function naturalSizeOf(source: Layer['source']): Size | undefined {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight } = source as HTMLImageElement &
    HTMLVideoElement;
  return naturalWidth || videoWidth
    ? [naturalWidth || videoWidth, naturalHeight || videoHeight]
    : undefined;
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
  for (const { source, size, position, repeat, blend } of layers) {
    const [width, height] = sizeOf(size, area, naturalSizeOf(source));
    const tile = canvasFor([width, height]);
    if (typeof source === 'string') drawGradient?.(tile, source, [width, height]);
    else tile.drawImage(source, 0, 0, width, height);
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
