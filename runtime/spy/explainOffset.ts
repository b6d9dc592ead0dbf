import { authoredOffsetOf } from './scrollInsets.ts';
import { viewOf } from './panes/framedView.ts';
import { offsetAskedBy } from './links.ts';
import { findBars, offsetOf } from './offset.ts';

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
  const view = viewOf(section);
  const bars = findBars(section);
  const attribute = offsetAskedBy(link);
  const offset = offsetOf(section, view, bars, attribute ?? option);
  const place = { offset, line: view.top + offset };
  if (attribute !== undefined) return { ...place, source: 'attribute' };
  if (option !== undefined) return { ...place, source: 'option' };
  if (offset && offset === authoredOffsetOf(section, view) * view.zoom)
    return { ...place, source: 'css' };
  const reach = (bar: Element) => view.reachOf(bar, section);
  const [bar] = bars.filter((each) => reach(each) > 0).sort((a, b) => reach(b) - reach(a));
  return { ...place, source: bar ? 'bar' : 'none', bar };
}
