/** Runs a step, or an author's callback, so that its error is reported and the rest goes on. */
export function attempt<Result>(step: () => Result): Result | void {
  try {
    return step();
  } catch (error) {
    reportError(error);
  }
}
