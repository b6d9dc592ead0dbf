export interface Place {
  /** Absent where it is the page that was handed in. */
  file?: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface Diagnostic extends Place {
  /** The problem and its fix. */
  message: string;
}

export function format({ file, line, column, message }: Diagnostic, page: string): string {
  return `${file ?? page}:${line}:${column}  ${message}`;
}

/** A page that cannot be done. The message says why, and what to change. */
export class Refusal extends Error {
  readonly place?: Place;

  constructor(message: string, place?: Place) {
    super(message);
    this.name = 'Refusal';
    this.place = place;
  }
}

/** Any error from the work on a page, as a line that starts with its place. */
export function describeError(error: unknown, page: string): string {
  const message = error instanceof Error ? error.message : String(error);
  const place = error instanceof Refusal && error.place;
  return place ? format({ ...place, message }, page) : `${page}  ${message}`;
}
