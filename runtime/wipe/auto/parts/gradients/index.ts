// Draws CSS gradients on a canvas, for the part that reads pictures.
import { lengthOf, pointOf, split, type Size } from '../../values.ts';

/** A canvas mixes colours in another way than CSS does, so it is given this many, ready mixed. */
const SAMPLES = 128;

interface Stop {
  colour: string;
  /** From 0 at the gradient's start to 1 at its end. */
  at: number;
}

/** The stops along a gradient of this length, each with its place. Hints are passed over. */
function stopsOf(items: string[], length: number): Stop[] {
  const stops = items.flatMap((item) => {
    const [colour = '', ...places] = split(item, ' ');
    if (!/^[a-z]/.test(colour)) return [];
    return (places.length ? places : ['']).map((at) => ({
      colour,
      at: lengthOf(at, length) / length,
    }));
  });
  let last = -Infinity;
  for (const [index, stop] of stops.entries()) {
    if (isNaN(stop.at)) {
      // Those with no place of their own share the way to the next that has one.
      const rest = stops.slice(index);
      const next = rest.find(({ at }) => !isNaN(at));
      const steps = next ? rest.indexOf(next) + 1 : rest.length;
      stop.at = index && last + ((next?.at ?? 1) - last) / steps;
    }
    last = stop.at = Math.max(stop.at, last);
  }
  return stops;
}

function colourAt(stops: Stop[], place: number, space: string): string {
  const from = stops.findLast(({ at }) => at <= place);
  const to = stops.find(({ at }) => at > place);
  if (!from || !to) return (from ?? to)?.colour ?? '';
  const share = (100 * (place - from.at)) / (to.at - from.at);
  return `color-mix(${space},${from.colour},${to.colour} ${share}%)`;
}

type Line = [gradient: CanvasGradient, length: number];

function linear(context: CanvasRenderingContext2D, setup: string, [width, height]: Size): Line {
  const side = (plus: string, minus: string) => +setup.includes(plus) - +setup.includes(minus);
  const angle = setup.startsWith('to ')
    ? Math.atan2(side('right', 'left') * height, side('top', 'bottom') * width)
    : (parseFloat(setup.includes('deg') ? setup : '180') * Math.PI) / 180;
  const length = Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
  context.translate(width / 2, height / 2);
  context.rotate(angle);
  return [context.createLinearGradient(0, length / 2, 0, -length / 2), length];
}

function radial(context: CanvasRenderingContext2D, setup: string, size: Size): Line {
  const [shape = '', centre = '50% 50%'] = setup.split(/\bat /);
  const [x, y] = pointOf(centre, size);
  const pick = shape.includes('closest') ? Math.min : Math.max;
  const sides: Size = [pick(x, size[0] - x), pick(y, size[1] - y)];
  const toCorner = !shape.includes('side');
  const [across, down] = pointOf(shape.replace(/circle |ellipse /, ''), size);
  const [radiusX = across, radiusY = down || radiusX] = across
    ? []
    : shape.includes('circle')
      ? [(toCorner ? Math.hypot : pick)(...sides)]
      : sides.map((side) => side * (toCorner ? Math.SQRT2 : 1));
  context.transform(1, 0, 0, radiusY / radiusX, x, y);
  return [context.createRadialGradient(0, 0, 0, 0, 0, radiusX), radiusX];
}

/** Fills a box of this size with a computed gradient. Throws for one that is not linear or radial. */
export function drawGradient(context: CanvasRenderingContext2D, value: string, size: Size): void {
  const [, isRepeating, kind, list] = /^(repeating-)?(linear|radial)-gradient\((.*)\)$/.exec(
    value,
  ) as string[];
  const items = split(list as string, ',');
  // A computed colour is always a function.
  const first = /^(?!calc)[a-z]+\(/.test(items[0] ?? '') ? '' : (items.shift() ?? '');
  const setup = first.replace(/ ?\bin .*/, '');
  const space =
    /\bin .*/.exec(first)?.[0] ??
    (items.some((item) => /^(ok|l|col)/.test(item)) ? 'in oklab' : 'in srgb');
  context.rect(0, 0, ...size);
  const [gradient, length] = (kind === 'linear' ? linear : radial)(context, setup, size);
  const stops = stopsOf(items, length);
  const start = stops[0]?.at ?? 0;
  const period = (stops.at(-1)?.at ?? 0) - start;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const place = sample / SAMPLES;
    const laps = isRepeating ? Math.floor((place - start) / period) : 0;
    gradient.addColorStop(place, colourAt(stops, place - laps * period, space));
  }
  context.fillStyle = gradient;
  context.fill();
}
