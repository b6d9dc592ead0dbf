/**
 * Scrolls, and makes it stick. After a jump to an element, Firefox takes back every short scroll
 * until the page is next painted in full. An empty animation has it painted, and changes no style.
 */
export function scrollFirmly(scroller: Element, options: ScrollToOptions): void {
  scroller.scroll(options);
  document.documentElement.animate(null, 1);
}
