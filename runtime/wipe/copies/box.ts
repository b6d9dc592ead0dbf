import { WINDOW } from '../../attributes.ts';

/** A box for copies, which takes no input and keeps their events from the page. */
export function createBox(tag: string): HTMLElement {
  const box = document.createElement(tag);
  box.setAttribute(WINDOW, '');
  box.setAttribute('aria-hidden', 'true');
  box.inert = true;
  // Handlers, not listeners: they go with the box.
  for (const key in box) {
    if (/^on(transition|animation)/.test(key))
      box[key as 'onanimationend'] = (event) => event.stopPropagation();
  }
  return box;
}
