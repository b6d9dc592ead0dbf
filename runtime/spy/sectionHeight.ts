import { boxOf } from '../core/geometry.ts';
import { isPaneNow } from './view.ts';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** Where the article, the pane or the page ends, of which this element is a part. */
function endOfContent(element: Element): number {
  return isPaneNow(element) || element.matches('article,main,body') || !element.parentElement
    ? boxOf(element).top + element.scrollHeight - element.scrollTop
    : endOfContent(element.parentElement);
}

/**
 * The height of the section that a link's target stands for. A heading, or an empty anchor, only
 * starts one. That runs to the `next` target, or with none to the end of the content.
 */
export function sectionHeightOf(target: Element, next?: Element): number {
  const { top, width, height } = boxOf(target);
  if (width && height && !target.closest(HEADING)) return height;
  const end = next ? boxOf(next).top : endOfContent(target);
  return Math.max(height, end - top);
}
