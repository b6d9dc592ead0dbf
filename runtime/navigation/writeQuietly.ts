/**
 * Writes a URL and keeps the state, and says whether it could. Routers wrap the methods on `history`,
 * and take each call for a navigation.
 */
export function writeQuietly(method: 'pushState' | 'replaceState', url: string): boolean {
  const { history } = window;
  try {
    (Object.getPrototypeOf(history) as History)[method].call(history, history.state, '', url);
  } catch {
    // Over the browser's limit, or in a sandbox.
  }
  return location.href === url;
}
