/** Writes a URL and keeps the state. Routers wrap the methods on `history`, and take each call for a navigation. */
export function writeQuietly(method: 'pushState' | 'replaceState', url: string): void {
  const { history } = window;
  (Object.getPrototypeOf(history) as History)[method].call(history, history.state, '', url);
}
