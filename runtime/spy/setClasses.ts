/** Adds or removes classes, and leaves no empty attribute. */
export function setClasses(element: Element, names: string[], isOn: boolean): void {
  for (const name of names) element.classList.toggle(name, isOn);
  if (!element.className) element.removeAttribute('class');
}
