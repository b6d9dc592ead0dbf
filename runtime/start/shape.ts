import { counting, layersUnder } from '../wipe/shape/layers.ts';
import { addOns } from '../wipe/addOns.ts';

export function start(): void {
  Object.assign(addOns, { counting, layersUnder }).wake?.();
}
