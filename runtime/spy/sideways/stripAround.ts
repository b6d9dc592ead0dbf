const scrollsSideways = (box: Element) =>
  box.scrollWidth - box.clientWidth > box.scrollHeight - box.clientHeight &&
  /auto|scroll/.test(getComputedStyle(box).overflowX);

/** The nearest box around an element that scrolls sideways more than down. The window is none. */
export function stripAround(element: Element): Element | undefined {
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    if (scrollsSideways(box)) return box;
  }
}
