import type { Size } from './values.ts';

/** How light something is, and how much it hides of what lies behind, both from 0 to 1. */
export interface Paint {
  light: number;
  alpha: number;
}

/** On the same scale as the channels. */
export const lightOf = (red = 0, green = 0, blue = 0) => 0.21 * red + 0.72 * green + 0.07 * blue;

/** What paints: an element's own box, or a pseudo-element that covers it. */
export interface Surface {
  element: Element;
  pseudo?: string;
  style: CSSStyleDeclaration;
  box: DOMRect;
  /** It is the page's own background, which fills the window. */
  isCanvas?: boolean;
  /** For one that has a gradient. */
  drawGradient?(context: CanvasRenderingContext2D, value: string, size: Size): void;
}
