import { ACTIVE_ON } from '../../attributes.ts';

/** What wears a link's active classes: the ancestor that `data-midday-active-on` names, or itself. */
export function holderOf(link: Element): Element {
  const selector = link.closest(`[${ACTIVE_ON}]`)?.getAttribute(ACTIVE_ON);
  try {
    return (selector && link.parentElement?.closest(selector)) || link;
  } catch {
    // A malformed selector matches nothing. The build has warned of it.
    return link;
  }
}
