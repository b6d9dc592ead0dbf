import { ELEMENT } from '../attributes.ts';
import { copyPainter } from '../wipe/copyPainter.ts';
import { wipe } from '../wipe/wipe.ts';
import { eachElement } from './eachElement.ts';

export function start(): void {
  eachElement('wipe', [ELEMENT], (element) => wipe(element, copyPainter(element)));
}
