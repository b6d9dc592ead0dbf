export function windowScroller(): Element {
  return document.scrollingElement ?? document.documentElement;
}
