/** Sets an attribute, or removes it for null. Writes nothing if it is so already. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** A setter for one inline style. Given nothing, it puts back the author's and leaves no empty attribute. */
export function styleWriter(element: HTMLElement, property: string): (value?: string) => void {
  const { style } = element;
  const authored = style.getPropertyValue(property);
  return (value = authored) => {
    style.setProperty(property, value);
    if (!value && !element.getAttribute('style')) element.removeAttribute('style');
  };
}
