import { blocksUnder } from '../wipe/auto/blocks.ts';
import { addOns } from '../wipe/addOns.ts';

const wake = () => addOns.wake?.();

export function start(): void {
  if (!addOns.blocksUnder)
    matchMedia('(prefers-color-scheme:dark)').addEventListener('change', wake);
  addOns.blocksUnder = blocksUnder;
  wake();
}
