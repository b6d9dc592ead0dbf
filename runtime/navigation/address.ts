import type { Stop } from '../core/listen.ts';
import { decode } from '../spy/fragment.ts';
import { elementOf, idOf } from '../spy/links.ts';

/** How a section is written in the URL. */
export interface Address {
  /** The id that the URL names, whether or not it exists; empty for none. */
  read(): string;
  /** The URL for a section, or for the top if the id is empty. It keeps the query. */
  urlOf(id: string): string;
  /** Differs between a client-side router's pages, and not between one page's sections. */
  page(): string;
  stop?: Stop;
}

export const hashAddress: Address = {
  read() {
    const { hash } = location;
    const element = elementOf(hash);
    // To a browser, "#top" is the top of any page.
    return element ? idOf(element) : hash === '#top' ? '' : decode(hash.slice(1));
  },
  urlOf: (id) => location.href.replace(/#.*/, '') + (id && `#${encodeURI(id)}`),
  page: () => location.pathname,
};
