/** The Navigation API, if the browser has it. */
export function navigationApi(): Navigation | undefined {
  let api = window.navigation as Navigation | undefined;
  if (api !== undefined && api?.currentEntry === undefined) {
    // The page has taken the name for a variable of its own. Another window's getter still works.
    const frame = document.head.appendChild(document.createElement('iframe'));
    api = Object.getOwnPropertyDescriptor(frame.contentWindow, 'navigation')?.get?.call(window);
    frame.remove();
  }
  return api?.currentEntry ? api : undefined;
}
