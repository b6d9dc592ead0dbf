import { shared } from '../../core/shared.ts';
import { writeLeft } from '../../navigation/session.ts';
import { isReturnLoad, visit } from '../../navigation/visit.ts';
import type { Plan } from './landing.ts';

interface CompiledSpy {
  /**
   * Stops, and tells of a scroll that it could not follow and of the landing that was going on. It is a
   * list, since the build may shorten the names of properties in one bundle and not in the other.
   */
  leave?(): [
    isUrlBehind: boolean,
    phase?: Plan['phase'],
    id?: string,
    y?: number,
    returnTo?: number,
  ];
}

/** The script that takes over is another bundle than the one that has run so far. */
export const compiledSpy = /* @__PURE__ */ shared<CompiledSpy>('compiled', () => ({}));

/** Has the spy of a compiled page stop, and the full runtime go on with its landing. */
export function leaveToFullRuntime(): void {
  if (!compiledSpy.leave) return;
  const [isUrlBehind, phase, id, from, returnTo] = compiledSpy.leave();
  delete compiledSpy.leave;
  visit.isUrlBehind = isUrlBehind;
  visit.isLanded = true;
  if (isReturnLoad() && returnTo !== undefined) {
    // The full runtime starts as if the page had only just been reloaded.
    writeLeft({ y: returnTo, url: location.href });
    visit.isLanded = false;
  } else if (returnTo === undefined && phase === 'sent') {
    // By then its router has started.
    setTimeout(() => visit.router?.go({ kind: 'landing', phase: 'taken', from }, id));
  } else if (returnTo === undefined && phase && phase !== 'released') visit.isLanded = false;
}
