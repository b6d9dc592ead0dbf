import { GENERATED } from '../attributes.ts';
import { loop } from '../core/loop.ts';
import { hideUnreachable } from '../spy/toc/hideUnreachable.ts';
import { eachElement } from './eachElement.ts';

/** For every list of contents, whether the build or the browser has filled it. */
export function start(): void {
  eachElement('reachable', [GENERATED], (list) =>
    list.matches('ul') ? hideUnreachable(list, loop.invalidate) : undefined,
  );
}
