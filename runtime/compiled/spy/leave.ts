import { shared } from '../../core/shared.ts';
import { hashAddress } from '../../navigation/address.ts';
import { visit } from '../../navigation/visit.ts';
import { elementNamed } from '../../spy/links.ts';

interface CompiledSpy {
  /** Stops, and says whether a landing was still going on. */
  leave?(): unknown;
}

/** The script that takes over is another bundle than the one that has run so far. */
export const compiledSpy = /* @__PURE__ */ shared<CompiledSpy>('compiled', () => ({}));

/** Has the spy of a compiled page stop, and hand on what the full runtime needs. */
export function leaveToFullRuntime(): void {
  if (!compiledSpy.leave) return;
  // The full runtime goes on with a landing, and waits for a target that is yet to come.
  visit.isLanded = !compiledSpy.leave() && !!elementNamed(hashAddress.read());
  delete compiledSpy.leave;
}
