import { BEHAVIOR } from '../../attributes.ts';
import { withoutHash } from '../../navigation/address.ts';
import { behaviorFor, clickedLink, openHash, readyBrowser } from '../../navigation/followLinks.ts';
import { ANY_NAV } from '../../navs.ts';
import { idIn, inherited, targetOf } from '../../spy/links.ts';
import { manifest, manifestTag, root } from '../page.ts';
import { land, landing } from './landing.ts';
import { takeEchoOff } from './urls.ts';
import { isReachable } from './view.ts';

/** Before the page's own listeners, so that they find the link's offset published. */
export function beforePage(click: MouseEvent): void {
  const link = clickedLink(click);
  // With no routing, a link outside the navs is left to the browser.
  const target = link && (HAS.routing || link.closest(ANY_NAV)) && targetOf(link);
  if (!target || !manifestTag.isConnected) return;
  if (HAS.routing && isReachable(target)) takeEchoOff();
  land({
    phase: 'sent',
    id: idIn(link.hash),
    y: window.scrollY,
    link,
    behavior: behaviorFor(HAS.behavior ? (inherited(link, BEHAVIOR) ?? manifest.behavior) : ''),
    click,
  });
}

/** After them, so that they can prevent the default. */
export function afterPage(click: MouseEvent): void {
  const link = clickedLink(click);
  const target = link && targetOf(link);
  if (!target || landing?.click !== click || click.defaultPrevented) return;
  readyBrowser(root, target, landing.behavior);
  if (withoutHash(link) === withoutHash(location)) return;
  // It names this page in another way, so the browser would load the page anew.
  click.preventDefault();
  landing.click = {};
  openHash(link.hash);
}
