import { AUTO, ELEMENT } from '../attributes.ts';
import { painterFor } from '../wipe/painterFor.ts';
import { wipe } from '../wipe/wipe.ts';
import { eachElement } from './eachElement.ts';

/** The wipe in both its modes. */
export function start(): void {
  eachElement('wipe', [ELEMENT, AUTO], (element) => wipe(element, painterFor(element)), true);
}
