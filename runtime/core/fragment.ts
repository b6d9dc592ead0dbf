// Reading URLs, by the same rules in the build and in the browser.

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A path without the endings that hosts treat alike: `/a`, `/a/`, `/a.html` and `/a/index.html`. */
export function stemOf(path: string): string {
  return path.replace(/(\/index)?(\.html?)?\/?$/i, '');
}
