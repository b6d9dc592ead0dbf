import { decode } from '../../core/fragment.ts';
import { all, manifest } from '../page.ts';

export const withoutHash = ({ href }: { href: string }): string => href.split('#')[0] as string;

/** The element on this page that a link, or the location, leads to. */
export function targetOf(link: { href: string; hash: string }): HTMLElement | null {
  if (withoutHash(link) !== withoutHash(location)) return null;
  const id = link.hash.slice(1);
  const found = document.getElementById(id);
  return HAS.encodedIds ? (found ?? document.getElementById(decode(id))) : found;
}

export const isSection = (element: Element | null): boolean =>
  manifest.sections.includes(element?.id as string);

export const isFolded = (target: Element): boolean => target.checkVisibility?.() === false;

export const linksIn = (nav: Element): HTMLAnchorElement[] =>
  all<HTMLAnchorElement>('a[href]', nav).filter((link) => isSection(targetOf(link)));
