import type { ComponentPublicInstance } from 'vue';

export type RefValue = Element | ComponentPublicInstance | null | undefined;

/** A template ref on a component holds the component. */
export function elementOf(value: RefValue): HTMLElement | null {
  const node: unknown = value && '$el' in value ? value.$el : value;
  return node && node instanceof Element ? (node as HTMLElement) : null;
}
