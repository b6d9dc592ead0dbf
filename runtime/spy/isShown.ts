/** Whether an element is neither hidden nor faded out. It may still be outside the window. */
export function isShown(element: Element): boolean {
  return element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
}
