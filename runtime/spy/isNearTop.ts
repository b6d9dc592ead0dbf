/** Whether an element is where browsers and routers put the target of a hash. */
export function isNearTop(element: Element | null): boolean {
  const top = element?.getBoundingClientRect().top ?? -1;
  return top > -1 && top < 150;
}
