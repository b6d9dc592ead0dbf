/**
 * The styles that lay a fixed copy exactly over the original. `shown` is a copy that has them from
 * an earlier frame, if there is one.
 */
export function overlayStyles(
  original: HTMLElement,
  box: DOMRect,
  shown?: HTMLElement,
): Record<string, string> {
  const { position, top, left, width, height } = getComputedStyle(original);
  // Left to `auto`, these would put the copy at the end of the parent.
  if (position === 'fixed') return { top, left };

  // Under a transformed ancestor, "fixed" counts from that ancestor. A shown copy reveals how far.
  const at = (side: 'top' | 'left') =>
    `${box[side] + (shown ? parseFloat(shown.style[side]) - shown.getBoundingClientRect()[side] : 0)}px`;
  return { inset: `${at('top')} auto auto ${at('left')}`, width, height, margin: '0' };
}
