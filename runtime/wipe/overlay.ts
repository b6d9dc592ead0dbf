/**
 * The styles that lay a copy exactly over the original. `shown` is a copy that has them from an
 * earlier frame, if there is one.
 */
export function overlayOf(original: HTMLElement, box: DOMRect, shown?: HTMLElement): string {
  const { position, top, left, width, height } = getComputedStyle(original);
  // Under a transformed ancestor, "fixed" counts from that ancestor. A shown copy reveals how far.
  const at = (side: 'top' | 'left') =>
    box[side] + (shown ? parseFloat(shown.style[side]) - shown.getBoundingClientRect()[side] : 0);
  const place =
    position === 'fixed'
      ? // Left to `auto`, these would put the copy at the end of the parent.
        `top:${top};left:${left};`
      : `inset:${at('top')}px auto auto ${at('left')}px;width:${width};height:${height};margin:0;`;
  return `position:fixed;transition:none;${place}`.replaceAll(';', '!important;');
}

/** Whether an overlay goes by where the original is now, so that it has to be checked every frame. */
export function isMeasured(overlay: string): boolean {
  return overlay.includes('inset');
}
