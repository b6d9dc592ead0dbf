import { clamp, type Span } from '../../core/geometry.ts';
import { bandsOf } from './bands.ts';
import type { Paint } from './light.ts';
import { paintsOf } from './paint.ts';
import { framed, surfacesNear, type PlacedSurface } from './surfaces.ts';

export interface Block extends PlacedSurface {
  /** Where it turns dark or light, in pixels from its top. Empty if it paints nothing. */
  turns: { at: number; isDark: boolean }[];
}

/** How light a block is in one row, and how light the element's whole width is along it. */
interface Row {
  light: number;
  mean: number;
}

interface Layer extends PlacedSurface {
  rows: Row[];
  shown: Span;
}

/** A block over a picture is judged in this many rows, at least, since the picture may show through. */
const ROWS_OVER_PICTURE = 64;

/** How light the page is where nothing paints it. */
function canvasLight(): number {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  const scheme = getComputedStyle(document.documentElement).colorScheme.replace(
    'normal',
    meta?.content ?? '',
  );
  const isDark =
    /dark/.test(scheme) &&
    (!/light/.test(scheme) || matchMedia('(prefers-color-scheme:dark)').matches);
  return isDark ? 0 : 1;
}

/** Of rows that share a box's height evenly, the one at `y`. */
function rowAt<Value>(rows: Value[], { top, height }: DOMRect, y: number): Value | undefined {
  return rows[clamp(Math.floor(((y - top) / (height || 1)) * rows.length), 0, rows.length - 1)];
}

/** How each row of a surface looks, once its paints lie over the layers behind it. */
function lay(surface: PlacedSurface, paints: Paint[], layers: Layer[], canvas: number): Row[] {
  const { box, share, opacity } = surface;
  const x = box.left + box.width / 2;
  const overlapped = layers.filter(
    (each) => each.isCanvas || (each.shown.top < box.bottom && each.shown.bottom > box.top),
  );
  const isOverPicture = overlapped.some(({ rows }) => rows.length > 1);
  const length = Math.max(paints.length, isOverPicture ? ROWS_OVER_PICTURE : 1);
  return Array.from({ length }, (_, index) => {
    const y = box.top + (box.height * (index + 0.5)) / length;
    const rowOf = (layer?: Layer) => layer && rowAt(layer.rows, layer.box, y);
    const along = overlapped.filter(
      ({ isCanvas, shown }) => isCanvas || (shown.top <= y && y < shown.bottom),
    );
    const behind =
      rowOf(along.findLast(({ box }) => box.left <= x && x < box.right))?.light ?? canvas;
    const { light, alpha } = rowAt(paints, box, y) as Paint;
    const change = (light - behind) * alpha * opacity;
    return { light: behind + change, mean: (rowOf(along.at(-1))?.mean ?? canvas) + change * share };
  });
}

/** The blocks near an element, in the order in which they are painted, and where each is dark. */
export function judge(over: DOMRect): Block[] {
  const canvas = canvasLight();
  const layers: Layer[] = [];
  return surfacesNear(over).map((surface) => {
    const paints = paintsOf(surface, over);
    const isPainted = surface.isCanvas || paints.some(({ alpha }) => alpha * surface.opacity);
    if (!isPainted) return { ...surface, turns: [] };
    const rows = lay(surface, paints, layers, canvas);
    layers.push({ ...surface, rows, shown: framed(surface.box, surface.frames) });
    const step = surface.box.height / rows.length;
    const bands = bandsOf(
      rows.map(({ mean }) => mean),
      Math.floor(over.height / 2 / step),
    );
    return { ...surface, turns: bands.map(({ from, isDark }) => ({ at: from * step, isDark })) };
  });
}
