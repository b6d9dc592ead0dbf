import { counting, layersUnder } from '../shape/layers.ts';
import { addOns } from '../wipe/addOns.ts';

export function start(): void {
  Object.assign(addOns, { counting, layersUnder }).wake?.();
}
