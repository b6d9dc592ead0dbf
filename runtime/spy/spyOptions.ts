import type { MarkOptions } from './spyNav.ts';

export interface SpyOptions extends MarkOptions {
  /** The scrolling element. Default: the one that the sections are found to be in. */
  container?: Element | null;
  /** Pixels below the top at which a section lands and becomes current. Default: from the page. */
  offset?: number;
  /** Where a section becomes current: pixels, or a share of the view such as `50%`. Default: at `offset`. */
  line?: number | string;
  /** Moves the line further down, by this share of the view's height. Default: 0. */
  offsetRatio?: number;
  /** Pixels that the reader must scroll back before the link changes back. Default: 10. */
  hysteresisMargin?: number;
  /** A section also becomes current once this share of it, or of the view, is filled. Default: off. */
  visibilityThreshold?: number;
  /** Grows or shrinks the view, as for an IntersectionObserver. The line moves with its top edge. */
  rootMargin?: string;
  /** Where a section lands, if not at `offset`. */
  offsetTop?: number;
  /** Also scrolls sideways, to land a section this far from the left edge. */
  offsetLeft?: number;
  /** Default: smooth. Always instant under reduced motion. */
  behavior?: ScrollBehavior;
  /** The least time between calls to subscribers. Default: 0, which is once a frame. */
  debounceMs?: number;
  onActiveChange?: (id: string | null, previousId: string | null) => void;
  onSectionEnter?: (id: string) => void;
  onSectionLeave?: (id: string) => void;
  onScrollStart?: () => void;
  onScrollEnd?: () => void;
  /** Called for a click on one of the nav's links. Nothing scrolls until you call `next`. */
  onClickEach?: (event: MouseEvent, next: () => void, container: Element) => void;
}
