// Without the Navigation API, a history entry is known by a key that is kept beside the app's own state.

export const newStamp = (): string => Math.random().toString(36).slice(2);

export const currentStamp = (): string | undefined => window.history.state?.middayKey;

/** Any other kind of state cannot take a key, so its entry goes by its URL. */
const canStamp = (state: unknown) => Object.getPrototypeOf(state ?? {}) === Object.prototype;

export const withStamp = (state: unknown, middayKey: string): unknown =>
  canStamp(state) ? { ...(state as object), middayKey } : state;

/** Gives the current entry a key, and says whether it had none. */
export function stampCurrent(): boolean {
  const { history } = window;
  if (currentStamp() || !canStamp(history.state)) return false;
  try {
    history.replaceState(withStamp(history.state, newStamp()), '');
  } catch {
    // Over the browser's limit on writes.
  }
  return true;
}
