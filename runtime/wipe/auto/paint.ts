import { AUTO, ELEMENT, WINDOW } from '../../attributes.ts';
import { part } from '../../core/part.ts';
import { lightOf, type Paint, type Surface } from './light.ts';

export const NOT_CONTENT = `[${AUTO}],[${ELEMENT}],[${WINDOW}]`;

/** With no text to go by: light text is the safer one on a photograph. */
const PHOTO = { light: 0.4, alpha: 1 };
const NOTHING = { light: 0, alpha: 0 };

/** Reads the pixels of pictures, videos and backgrounds. */
const pictures = /* @__PURE__ */ part('pictures', () => import('./parts/pictures/index.ts'));
/** Draws the gradients among them. */
const gradients = /* @__PURE__ */ part('gradients', () => import('./parts/gradients/index.ts'));

let context: CanvasRenderingContext2D | undefined;

function paintOf(colour: string): Paint {
  context ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  // This one stays where there is no color-mix().
  context.fillStyle = colour;
  // The browser turns any syntax into `color(srgb r g b / alpha)`, or Firefox into hex or `rgba()`.
  context.fillStyle = `color-mix(in srgb,${colour},${colour})`;
  const text = context.fillStyle.replace(
    /#(..)(..)(..)/,
    (_, ...bytes) => `${bytes.slice(0, 3).map((byte) => parseInt(byte, 16))}`,
  );
  const [red, green, blue, alpha = 1] = (text.match(/-?\d[\d.e-]*/g) ?? []).map(Number);
  return { light: lightOf(red, green, blue) / (text[0] === 'c' ? 1 : 255), alpha };
}

function hasTextOn(holder: Element, box: DOMRect): boolean {
  return [...holder.childNodes].some((node) => {
    if (!(node instanceof Text && node.data.trim())) return false;
    const range = new Range();
    range.selectNode(node);
    const { left, top, width, height } = range.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    return width && box.left < x && x < box.right && box.top < y && y < box.bottom;
  });
}

/** A picture is taken to contrast with the heading or text that its author put straight on it. */
function paintBehindText(block: Element, box: DOMRect): Paint | undefined {
  for (const text of [
    ...block.querySelectorAll('h1,h2,h3,h4,h5,h6,:is(h1,h2,h3) *'),
    ...block.querySelectorAll('*'),
    block,
  ]) {
    if (!hasTextOn(text, box) || text.closest(NOT_CONTENT)) continue;
    // Text on a card or a button was chosen for that.
    let card = text;
    while (card !== block && paintOf(getComputedStyle(card).backgroundColor).alpha < 0.8)
      card = card.parentElement ?? block;
    const { light, alpha } = paintOf(getComputedStyle(text).color);
    if (card === block && alpha) return { light: light < 0.5 ? 0.9 : 0.1, alpha: 1 };
  }
}

function guessByText({ element, box }: Surface): Paint | undefined {
  // The text on a picture may be beside it in the markup.
  for (
    let holder: Element | null = element;
    holder && holder.clientHeight < box.height * 1.1;
    holder = holder.parentElement
  ) {
    const paint = paintBehindText(holder, box);
    if (paint) return paint;
  }
}

function readRows(surface: Surface, over: DOMRect): Paint[] | undefined {
  const hasGradient = surface.style.backgroundImage.includes('gradient(');
  const reader = pictures(true);
  const drawGradient = gradients(hasGradient)?.drawGradient;
  if (drawGradient || !hasGradient) return reader?.rowsOf({ ...surface, drawGradient }, over);
}

/** What a surface paints where `over` passes it: one paint for all of it, or one for each row. */
export function paintsOf(surface: Surface, over: DOMRect): Paint[] {
  const { element, style } = surface;
  if (style.backgroundClip === 'text') return [NOTHING];
  const isMedia = element.matches('img,video,canvas,iframe');
  if (!isMedia && !style.backgroundImage.includes('(')) return [paintOf(style.backgroundColor)];
  const read = !element.matches('canvas,iframe') && readRows(surface, over);
  if (read) return read;
  const isPhoto =
    isMedia || (style.backgroundImage.includes('url(') && style.backgroundSize.includes('cover'));
  return [guessByText(surface) ?? (isPhoto ? PHOTO : paintOf(style.backgroundColor))];
}
