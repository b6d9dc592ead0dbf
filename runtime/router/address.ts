import type { Stop } from '../core/listen.ts';
import { decode } from '../spy/fragment.ts';
import { elementOf } from '../spy/links.ts';

/** How a section is written in the URL. */
export interface Address {
  /** The id that the URL names, whether or not it exists; empty for none. */
  read(): string;
  /** The URL for a section, or for the top if the id is empty. It keeps the query. */
  urlOf(id: string): string;
  stop?: Stop;
}

export const hashAddress: Address = {
  read() {
    const { hash } = location;
    // To a browser, "#top" is the top of any page.
    return elementOf(hash)?.id ?? (hash === '#top' ? '' : decode(hash.slice(1)));
  },
  urlOf: (id) => location.href.replace(/#.*/, '') + (id && `#${encodeURI(id)}`),
};
