import { provide } from '../core/part.ts';
import * as landing from '../parts/landing/index.ts';
import * as panes from '../parts/panes/index.ts';

/** For the API, which answers at once and so cannot wait for a part. */
export function useParts(): void {
  provide('panes', panes);
  provide('landing', landing);
}
