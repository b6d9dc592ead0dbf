/**
 * Writes a URL and keeps the state, and says whether it could. Routers wrap the methods on `history`,
 * and take each call for a navigation.
 */
export function writeQuietly(method: 'pushState' | 'replaceState', url: string): boolean {
  const { history, navigation } = window;
  try {
    // The Navigation API has a state of its own, which a write clears.
    const state = navigation?.currentEntry?.getState();
    (Object.getPrototypeOf(history) as History)[method].call(history, history.state, '', url);
    if (state !== undefined) navigation.updateCurrentEntry({ state });
  } catch {
    // Over the browser's limit, or in a sandbox.
  }
  return location.href === url;
}
