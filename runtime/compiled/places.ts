import { handOver } from './frames.ts';

/** Keeps the positions of the elements with `data-midday-scroll-key`. */
export function keepPlaces(): void {
  handOver();
}
