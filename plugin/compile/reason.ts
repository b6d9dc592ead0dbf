import type { Diagnostic, Place } from '../diagnostics.ts';

/** The kinds of reason that `docs/compiled.md` explains. The author can vouch for the last two. */
export type ReasonKind =
  | 'off'
  | 'app'
  | 'feature'
  | 'markup'
  | 'layout'
  | 'rule'
  | 'links'
  | 'size'
  | 'script'
  | 'stylesheet';

/** Why a page is not compiled. */
export interface Reason extends Diagnostic {
  kind: ReasonKind;
}

/** Ends the attempt to compile a page. It never leaves `compilePage`. */
export class Declined extends Error {
  readonly reason: Reason;

  constructor(kind: ReasonKind, place: Place, message: string) {
    super(message);
    this.reason = { kind, message, ...place };
  }
}
