import { BEHAVIOR } from '../../attributes.ts';
import { withoutHash } from '../../navigation/address.ts';
import { behaviorFor, clickedLink, readyBrowser } from '../../navigation/followLinks.ts';
import { ANY_NAV } from '../../navs.ts';
import { idIn, inherited, offsetAskedBy, targetOf } from '../../spy/links.ts';
import { manifest, root } from '../page.ts';
import { land, landing } from './landing.ts';
import { takeEchoOff } from './urls.ts';
import { isReachable } from './view.ts';

/** The link of the click under way and its target, if they are ours to follow. */
let followed: { link: HTMLAnchorElement; target: Element; behavior: ScrollBehavior } | undefined;

/** Before the page's own listeners, so that they find the link's offset published. */
export function beforePage(click: MouseEvent): void {
  followed = undefined;
  const link = clickedLink(click);
  const target = link && (HAS.routing || link.closest(ANY_NAV)) && targetOf(link);
  if (!target) return;
  const behavior = behaviorFor(
    HAS.behavior ? (inherited(link, BEHAVIOR) ?? manifest.behavior) : undefined,
  );
  followed = { link, target, behavior };
  if (HAS.routing && isReachable(target)) takeEchoOff();
  const offset = offsetAskedBy(link);
  land({ phase: 'sent', id: idIn(link.hash), from: window.scrollY, offset, behavior, click });
}

/** After them, so that they can prevent the default. */
export function afterPage(click: MouseEvent): void {
  if (!followed || click.defaultPrevented) return;
  const { link, target, behavior } = followed;
  readyBrowser(root, target, behavior);
  if (withoutHash(link) === withoutHash(location)) return;
  // It names this page in another way, so the browser would load the page anew.
  click.preventDefault();
  if (landing) landing.click = { defaultPrevented: false };
  location.assign(withoutHash(location) + link.hash);
}
