import type { Stop } from '../core/listen.ts';
import type { View } from '../spy/view.ts';
import type { Course, Phase } from './step.ts';

/** The element that a trip lands on. For a return, the one that the URL names. */
export interface Target {
  find(): Element | null;
  offsetOf(element: Element, view: View): number;
  /** How long to wait for the element, or for the content. */
  timeout?: number;
}

interface Departure {
  phase: Phase;
  /** Where the page was when the history entry changed, or at the click. */
  from?: number;
  /** Whether the URL is left alone until the page moves on. */
  isQuiet?(): boolean;
}

/** To a link's target. */
export interface Click extends Departure {
  kind: 'click';
  /** How a page that fell short goes on. */
  behavior: ScrollBehavior;
  /** The click, for as long as the page may take it. */
  event?: Event;
}

/** To the section that the URL has come to name, by a load or by a script. */
export interface Landing extends Departure {
  kind: 'landing';
}

/** To where the reader was, after Back, Forward or a reload. */
export interface Return extends Departure {
  kind: 'return';
  /** Its view, once that is ready to be moved. */
  view(): View | false;
  /** Absent where only the browser knows it. */
  y?: number;
  /** Whether the top is no choice of the page's. The browser goes there after a scroll lock. */
  mayJumpToTop?: boolean;
}

export type Plan = Target & (Click | Landing | Return);

export interface Trip {
  plan: Plan;
  course: Course;
  stop: Stop;
}
