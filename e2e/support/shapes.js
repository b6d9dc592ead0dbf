// A shaped section is green on a black page. The header tints it red where it is default, and blue where
// it is dark. So each pixel tells whether it is in the right variant, and in that one alone.
import { block, header, html } from './pages.js';

export const SHAPES = {
  'a half-width panel': 'width: 50%',
  'an inset card with round corners':
    'margin: 0 120px; border-radius: 200px 40% 30px 90px / 120px 60px',
  'a slant': 'clip-path: polygon(0 0, 100% 90px, 100% calc(100% - 60px), 0 100%)',
  steps:
    'clip-path: polygon(0 20px, 30% 20px, 30% 60px, 70% 60px, 70% 0, 100% 0, 100% 100%, 0 100%)',
  'a rounded inset()': 'clip-path: inset(10px 20% 15px 50px round 70px 10px)',
  'an ellipse': 'clip-path: ellipse(45% 50% at 40% 50%)',
  'a circle': 'clip-path: circle()',
  'a path': "margin-left: 100px; clip-path: path('M0 50 q200 -90 400 0 t400 0 V300 H0 Z')",
};

export function shapedPage(style) {
  const css = `body { background: #000 } header[data-midday-variant] { background: #ff000080 }
    header[data-midday-variant=dark] { background: #0000ff80 } section { height: 300px; background: #0f0; ${style} }`;
  return html(
    `${header()}${block(900)}<section data-midday-section="dark" data-midday-shape></section>${block(1500)}`,
    { css },
  );
}

/** The first few pixels of the header that are wrong, leaving out the smoothed ones along an edge. */
export function wrongPixels({ data, width }) {
  const kindAt = (x, y) => {
    const [red, green, blue] = data.subarray((y * width + x) * 4);
    return green > 60 ? red < 9 && blue > 120 : red > 120 && blue < 9;
  };
  const wrong = [];
  for (let y = 0; y < 79; y++) {
    for (let x = 0; x < width - 21; x++) {
      if (
        ![0, 1, 2, 3].some((corner) =>
          kindAt(x + (corner & 1) * 2, Math.min(y + (corner & 2), 79)),
        ) &&
        !kindAt(x + 1, y + 1)
      )
        wrong.push([x, y]);
    }
  }
  return wrong.slice(0, 5);
}
