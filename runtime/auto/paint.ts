import { AUTO, ELEMENT, WINDOW } from '../attributes.ts';

export const NOT_CONTENT = `[${AUTO}],[${ELEMENT}],[${WINDOW}]`;

/** How light something is, and how much it hides of what lies behind, both from 0 to 1. */
export interface Paint {
  light: number;
  alpha: number;
}

/** With no text to go by: light text is the safer one on a photograph. */
const PHOTO = { light: 0.4, alpha: 1 };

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
  const [red = 0, green = 0, blue = 0, alpha = 1] = (text.match(/-?\d[\d.e-]*/g) ?? []).map(Number);
  return { light: (0.21 * red + 0.72 * green + 0.07 * blue) / (text[0] === 'c' ? 1 : 255), alpha };
}

/** A picture is taken to contrast with the heading or text that its author put straight on it. */
function paintBehindText(block: Element): Paint | undefined {
  for (const text of [
    ...block.querySelectorAll('h1,h2,h3,h4,h5,h6,:is(h1,h2,h3) *'),
    ...block.querySelectorAll('*'),
    block,
  ]) {
    const hasText = [...text.childNodes].some((node) => node instanceof Text && node.data.trim());
    if (!hasText || !text.getClientRects().length || text.closest(NOT_CONTENT)) continue;
    // Text on a card or a button was chosen for that.
    let card = text;
    while (card !== block && paintOf(getComputedStyle(card).backgroundColor).alpha < 0.8)
      card = card.parentElement ?? block;
    const { light, alpha } = paintOf(getComputedStyle(text).color);
    if (card === block && alpha) return { light: light < 0.5 ? 0.9 : 0.1, alpha: 1 };
  }
}

/** Whether a pseudo-element paints most of a block, as a veil or a backdrop does. */
function isVeiled(block: Element, box: DOMRect): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const { content, width, height, backgroundImage, backgroundColor } = getComputedStyle(
      block,
      pseudo,
    );
    return (
      content !== 'none' &&
      parseFloat(width) > box.width / 2 &&
      parseFloat(height) > box.height / 2 &&
      (backgroundImage !== 'none' || paintOf(backgroundColor).alpha > 0.3)
    );
  });
}

export function paintOfBlock(block: Element, style: CSSStyleDeclaration, box: DOMRect): Paint {
  const isPhoto =
    block.matches('img,video,canvas,iframe') ||
    /url\(.*cover/.test(style.backgroundImage + style.backgroundSize);
  if (isPhoto || /\(/.test(style.backgroundImage) || isVeiled(block, box)) {
    // The text on a picture may be beside it in the markup.
    for (
      let holder: Element | null = block;
      holder && holder.clientHeight < box.height * 1.1;
      holder = holder.parentElement
    ) {
      const paint = paintBehindText(holder);
      if (paint) return paint;
    }
  }
  return isPhoto ? PHOTO : paintOf(style.backgroundColor);
}
