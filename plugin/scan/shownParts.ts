import { ELEMENT } from '../../runtime/attributes.ts';
import type { Feature } from '../features.ts';
import { find, type Element } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

const RICH =
  /-|^(input|select|textarea|canvas|video|audio|iframe|object|embed|dialog|(linear|radial)Gradient|pattern|filter|marker|animate(Motion|Transform)?)$/i;

const isRich = ({ tagName, isComponent }: Element) => !isComponent && RICH.test(tagName);

/** For each part that markup can show the need for: whether this markup does. Others are fetched. */
const IS_SHOWN: Record<string, (scan: Scan) => boolean> = {
  rich: (scan) => markedWith(scan, ELEMENT).some(({ childNodes }) => find(childNodes, isRich)),
};

export function shownParts(scan: Scan): Feature[] {
  return Object.entries(IS_SHOWN).flatMap(([name, isShown]) =>
    isShown(scan) ? [`parts/${name}` as const] : [],
  );
}
