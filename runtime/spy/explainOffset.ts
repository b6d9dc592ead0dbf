import { placementOf } from '../core/placement.ts';
import { viewOf } from '../core/view.ts';
import { offsetAskedBy } from './links.ts';
import { authoredOffsetOf, findBars, offsetOf, reachOf } from './offset.ts';

export interface OffsetExplanation {
  /** Pixels below the top of the window or pane. */
  offset: number;
  /** Where that is in the window. */
  line: number;
  source: 'attribute' | 'option' | 'css' | 'bar' | 'none';
  bar?: Element;
}

/** Where the line for a link's section is, and why. `option` is the `offset` option. */
export function explainOffset(link: Element, section: Element, option?: number): OffsetExplanation {
  const view = viewOf(placementOf(section));
  const bars = findBars(view);
  const attribute = offsetAskedBy(link);
  const offset = offsetOf(section, view, bars, attribute ?? option);
  const place = { offset, line: view.top + offset };
  if (attribute !== undefined) return { ...place, source: 'attribute' };
  if (option !== undefined) return { ...place, source: 'option' };
  if (authoredOffsetOf(section)) return { ...place, source: 'css' };
  const bar = offset ? bars.find((each) => reachOf(each, section, view) === offset) : undefined;
  return { ...place, source: bar ? 'bar' : 'none', bar };
}
