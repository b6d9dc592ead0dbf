import { PNG } from 'pngjs';

const NAMES = {
  '255,0,0': 'red',
  '0,255,0': 'green',
  '0,0,255': 'blue',
  '255,255,0': 'yellow',
  '255,0,255': 'magenta',
  '0,255,255': 'cyan',
  '255,255,255': 'white',
  '0,0,0': 'black',
};

export const decodePng = (buffer) => PNG.sync.read(buffer);

function colourAt({ data, width }, x, y) {
  const rgb = data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3).join();
  return NAMES[rgb] ?? rgb;
}

/** A column of pixels as runs of colour, top to bottom: "red 30, blue 50". */
export function runsIn(image, x, from = 0, to = image.height) {
  const runs = [];
  for (let y = from; y < to; y++) {
    const colour = colourAt(image, x, y);
    if (runs.at(-1)?.[0] === colour) runs.at(-1)[1]++;
    else runs.push([colour, 1]);
  }
  return runs.map((run) => run.join(' ')).join(', ');
}

/** How many pixels differ by more than the smoothing of an edge can, in rows `from` to `to`. */
export function differences(a, b, from = 0, to = a.height, tolerance = 16) {
  let count = 0;
  for (let index = from * a.width * 4; index < to * a.width * 4; index += 4) {
    if (
      [0, 1, 2].some(
        (channel) => Math.abs(a.data[index + channel] - b.data[index + channel]) > tolerance,
      )
    )
      count++;
  }
  return count;
}
