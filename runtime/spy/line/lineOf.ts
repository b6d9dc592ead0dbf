import { LINE } from '../../attributes.ts';
import type { FramedView } from '../panes/framedView.ts';
import type { Section } from '../track.ts';
import type { Frame } from '../view.ts';
import { pixelsOf, type Line } from './line.ts';

/**
 * The line that a link to this section asks for, or else the option. The URL follows the links of
 * every nav, and so the line of any that has one.
 */
export function lineOf(
  { element }: Section,
  all: Section[],
  view: Frame,
  option?: Line,
): number | undefined {
  const height = (view as Partial<FramedView>).height ?? window.innerHeight;
  for (const { link } of all.filter((each) => each.element === element)) {
    const asked = pixelsOf(link?.closest(`[${LINE}]`)?.getAttribute(LINE), height, view.zoom);
    if (asked !== undefined) return asked;
  }
  return pixelsOf(option, height, view.zoom);
}
