import { provide } from '../core/part.ts';
import * as panes from './panes/framedView.ts';

/** For the API, which answers at once and so cannot wait for the part. */
export function usePanes(): void {
  provide('panes', panes);
}
