import { AUTO, ELEMENT } from '../attributes.ts';
import { windowPainter } from '../wipe/windowPainter.ts';
import { wipe } from '../wipe/wipe.ts';
import { eachElement } from './eachElement.ts';

export function start(): void {
  eachElement('wipe', [ELEMENT, AUTO], (element) => wipe(element, windowPainter(element)));
}
