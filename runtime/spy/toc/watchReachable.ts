import type { Stop } from '../../core/listen.ts';

function isWithin(element: Element | null, test: (style: CSSStyleDeclaration) => boolean): boolean {
  return !!element && (test(getComputedStyle(element)) || isWithin(element.parentElement, test));
}

/** In a closed `<details>` a heading has no box either, but a link to it opens that. */
const isDisplayed = (heading: Element) =>
  heading.checkVisibility?.() || !isWithin(heading, ({ display }) => display === 'none');

/** In a closed drawer, inert, or hidden from assistive technology. What fades in on scrolling is none of these. */
const isPutAway = (heading: Element) =>
  !!heading.closest('[aria-hidden=true],[inert]') ||
  (getComputedStyle(heading).visibility === 'hidden' &&
    isWithin(heading, ({ position }) => position === 'fixed'));

/** Those of a page's headings that a link would bring into view. */
function reachableAmong(headings: Element[]): Element[] {
  const displayed = headings.filter(isDisplayed);
  const open = displayed.filter((heading) => !isPutAway(heading));
  // A dialog or a loading screen puts the whole page away, but only for now.
  return open.length ? open : displayed;
}

/** Calls back with the ids whose headings can be reached: now, and whenever that may have changed. */
export function watchReachable(ids: string[], onChange: (reachable: Set<string>) => void): Stop {
  const observed = new WeakSet<Element>();
  let frame = 0;
  // A write from within a ResizeObserver's callback would raise an error at the window.
  const schedule = () => void (frame ||= requestAnimationFrame(update));
  // A heading that is shown, hidden or replaced changes its size, whatever the cause.
  const sizes = new ResizeObserver(schedule);
  const mutations = new MutationObserver(schedule);

  function update() {
    frame = 0;
    const headings = ids.flatMap((id) => document.getElementById(id) ?? []);
    for (const heading of headings) {
      if (!observed.has(heading)) sizes.observe(heading);
      observed.add(heading);
    }
    onChange(new Set(reachableAmong(headings).map(({ id }) => id)));
  }

  mutations.observe(document, { subtree: true, attributeFilter: ['aria-hidden', 'inert'] });
  update();
  return () => {
    sizes.disconnect();
    mutations.disconnect();
    cancelAnimationFrame(frame);
  };
}
