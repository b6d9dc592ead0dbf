/** The event by which a page asks the dev server for its warnings, and is answered. */
export const WARNINGS_EVENT = 'midday:warnings';

export interface Warning {
  message: string;
  /** As it is shown: `index.html:14:9`. */
  place?: string;
  /** The same, in full, if that is a file to open. */
  path?: string;
}

/** The dev server's answer. */
export interface Report {
  warnings: Warning[];
  /** Whether the page is compiled, and why not. */
  kind: string;
}
