import { changeAtOnce } from './animations.ts';
import { lookOf } from './check.ts';

/** What a new last child would disturb, by a selector that counts from the end. */
function layoutAt(last: HTMLElement): string {
  return [
    document.documentElement.scrollHeight,
    last.parentElement?.scrollHeight,
    last.offsetWidth,
    lookOf(last),
  ].join();
}

/**
 * The result gives where an element's windows go: last in its parent, where a search finds the
 * original first, or else in the nearest ancestor in which an empty one changes nothing.
 */
export function homeFinder(original: HTMLElement, empty: Element): () => ParentNode {
  let home: ParentNode;
  /** The last child of the parent, and how it lay, when the home was found. */
  let tried: [HTMLElement?, string?] = [];

  function isDisturbed() {
    const last = home.lastElementChild as HTMLElement;
    const before = layoutAt(last);
    changeAtOnce(last, () => home.append(empty));
    const after = layoutAt(last);
    changeAtOnce(last, () => empty.remove());
    return before !== after;
  }

  return () => {
    const last = original.parentNode?.lastElementChild as HTMLElement;
    // Trying forces a layout, so it is done again only once the page has changed.
    if (last && (tried[0] !== last || tried[1] !== layoutAt(last))) {
      tried = [last, layoutAt(last)];
      home = last.parentNode as ParentNode;
      while (home.parentElement && isDisturbed()) home = home.parentElement;
    }
    return home;
  };
}
