const pixels = (length: string) => parseFloat(length) || 0;

/** How far the page has pulled an element's top above its content, to make room for a header. */
export function roomIn(element: Element): number {
  const { marginTop, top, paddingTop, borderTopWidth } = getComputedStyle(element);
  const before = getComputedStyle(element, '::before');
  // One that only overlaps what comes before it has no blank of that height.
  const blank = element.firstChild ? pixels(paddingTop) + pixels(borderTopWidth) : Infinity;
  const isInFlow = before.display === 'block' && before.position !== 'absolute';
  return Math.max(
    0,
    isInFlow ? -pixels(before.marginTop) : 0,
    Math.min(blank, -pixels(marginTop) - pixels(top)),
  );
}
