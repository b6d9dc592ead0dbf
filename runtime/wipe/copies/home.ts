import { changeAtOnce } from '../animations.ts';
import { isSame } from '../isSame.ts';
import { lookOf } from './likeness.ts';

/** What a new last child would disturb, by a selector that counts from the end. */
const layoutAt = (last: HTMLElement) => ({
  last,
  pageHeight: document.documentElement.scrollHeight,
  parentHeight: last.parentElement?.scrollHeight,
  width: last.offsetWidth,
  look: lookOf(last).join(),
});

/**
 * The result gives where an element's windows go: last in its parent, where a search finds the
 * original first, or else in the nearest ancestor in which an empty one changes nothing.
 */
export function homeFinder(original: HTMLElement, empty: Element): () => ParentNode {
  let home: ParentNode;
  /** The last child of the parent, and how it lay, when the home was found. */
  let tried: ReturnType<typeof layoutAt> | undefined;

  function isDisturbed() {
    const last = home.lastElementChild as HTMLElement;
    const before = layoutAt(last);
    changeAtOnce(last, () => home.append(empty));
    const after = layoutAt(last);
    changeAtOnce(last, () => empty.remove());
    return !isSame(before, after);
  }

  return () => {
    const last = original.parentNode?.lastElementChild as HTMLElement;
    // Trying forces a layout, so it is done again only once the page has changed.
    if (last && !isSame(tried, layoutAt(last))) {
      tried = layoutAt(last);
      home = last.parentNode as ParentNode;
      while (home.parentElement && isDisturbed()) home = home.parentElement;
    }
    return home;
  };
}
