import { listen } from '../core/listen.ts';

/** No browser does this for a section that has no id. */
export function continueTabbingAt(element: HTMLElement): void {
  if (element.matches(':focus,[tabindex]')) return;
  // Smooth-scroll libraries would scroll to what gets the focus.
  const unmute = listen(window, 'focusin', (event) => event.stopPropagation());
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.blur();
  unmute();
  element.removeAttribute('tabindex');
}
