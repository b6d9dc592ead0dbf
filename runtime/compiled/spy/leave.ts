import { shared } from '../../core/shared.ts';

/** The script that takes over is another bundle than the one that has run so far. */
export const compiledSpy = /* @__PURE__ */ shared<{ leave?(): void }>('compiled', () => ({}));

/** Has the spy of a compiled page stop, and hand on what the full runtime needs. */
export function leaveToFullRuntime(): void {
  compiledSpy.leave?.();
}
