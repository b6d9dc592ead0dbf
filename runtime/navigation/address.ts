import type { Stop } from '../core/listen.ts';
import { elementNamed, idIn } from '../spy/links.ts';

/** How a section is written in the URL. */
export interface Address {
  /** The id that the URL names, whether or not it exists; empty for none. */
  read(): string;
  /** The URL for a section, or for the top if the id is empty. It keeps the query. */
  urlOf(id: string): string;
  stop?: Stop;
}

export const withoutHash = ({ href }: { href: string }): string => href.split('#')[0] as string;

export const hashAddress: Address = {
  // To a browser, "#top" is the top of any page.
  read: () => (location.hash === '#top' && !elementNamed('top') ? '' : idIn(location.hash)),
  urlOf: (id) => withoutHash(location) + (id && `#${encodeURI(id)}`),
};
