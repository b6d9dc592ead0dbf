/** Makes an element. Text stays text, and no content policy objects. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** An element as its author would look for it: `header#top`, or `nav.menu`. */
export function nameOf({ localName, id, classList: [className] }: Element): string {
  return localName + (id ? `#${id}` : className ? `.${className}` : '');
}
