import type { Span } from '../core/geometry.ts';
import { shared } from '../core/shared.ts';
import type { MeasuredSection } from './nearby.ts';
import type { Strip } from './strips.ts';

/** A section, or what shows of it. */
export type Part = Strip & MeasuredSection;

/** What only some pages pay for. Each is started by itself, before or after the wipe. */
export interface AddOns {
  /** More sections for an element. Named ones lie over them. `version` is the loop's. */
  blocksUnder?(element: Element, box: DOMRect, version: number): MeasuredSection[];
  /** The parts that count for the element's variant. */
  counting?(parts: Part[], box: DOMRect): Part[];
  /** In place of strips, layers that may lie side by side. */
  layersUnder?(span: Span, parts: Part[], fallback: string, box: DOMRect): Strip[];
  /** Has a wipe that is running look again. */
  wake?(): void;
}

export const addOns = /* @__PURE__ */ shared<AddOns>('wipe.addOns', () => ({}));
