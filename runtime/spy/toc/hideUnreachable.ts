import { decode } from '../../core/fragment.ts';
import type { Stop } from '../../core/listen.ts';
import { watchReachable } from './watchReachable.ts';

function setHidden(element: HTMLElement, isHidden: boolean) {
  element.toggleAttribute('hidden', isHidden);
  // The attribute alone gives way to any rule of the author's that sets `display`.
  element.style.setProperty('display', isHidden ? 'none' : '', 'important');
}

/**
 * Shows each entry of a list of contents only while its heading can be reached. `onChange` is called
 * when an entry has come or gone.
 */
export function hideUnreachable(list: Element, onChange?: () => void): Stop {
  const links = [...list.querySelectorAll('a')];
  const idOf = ({ hash }: HTMLAnchorElement) => decode(hash.slice(1));
  return watchReachable(links.map(idOf), (reachable) => {
    const hasChanged = links.some((link) => link.hidden === reachable.has(idOf(link)));
    for (const link of links) setHidden(link, !reachable.has(idOf(link)));
    // An item stays for the sake of the entries under it.
    for (const item of list.querySelectorAll('li')) {
      setHidden(item, !item.querySelector('a:not([hidden])'));
    }
    if (hasChanged) onChange?.();
  });
}
