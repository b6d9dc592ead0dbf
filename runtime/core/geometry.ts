export interface Span {
  top: number;
  bottom: number;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);
