import type { Span } from '../core/geometry.ts';
import { shared } from '../core/shared.ts';
import type { PlacedSection } from './nearby.ts';
import type { Strip } from './strips.ts';

/** What an attribute asks for. Each is started by itself, before or after the wipe. */
export interface AddOns {
  /** More sections for an element. Named ones lie over them. `version` is the loop's. */
  blocksUnder?(element: Element, box: DOMRect, version: number): PlacedSection[];
  /** The sections that count for the element's variant. */
  counting?(sections: PlacedSection[], box: DOMRect): PlacedSection[];
  /** In place of strips, layers that may lie side by side. */
  layersUnder?(span: Span, sections: PlacedSection[], box: DOMRect): Strip[];
  /** Gives the original, or a copy of it, what goes with the variant that it wears. */
  dress?(element: Element, original: Element): void;
  /** Has a wipe that is running look again. */
  wake?(): void;
}

export const addOns = /* @__PURE__ */ shared<AddOns>('wipe.addOns.2', () => ({}));
