import { SETTINGS } from './attributes.ts';

export type RoutingMode = 'hash' | 'path';

/** What the build tells the injected runtime about a page. */
export interface Settings {
  offset?: number;
  line?: number | string;
  activeClass?: string;
  behavior?: ScrollBehavior;
  /** Absent means `hash`. */
  routing?: RoutingMode | false;
  /** How long a deep link waits for its target. */
  timeout?: number;
  /** Path mode: the real page's URL, relative to the document's base. */
  page?: string;
  /** Path mode: the manifest's sections, which have a page of their own. Absent means all. */
  paths?: string[];
  trailingSlash?: boolean;
  restoration?: { sessionKey?: string; timeout?: number };
}

/** The settings in the page, which may be swapped by a client-side router, or else those given. */
export function readSettings(given: Settings = {}): Settings {
  const json = document.querySelector(`script[${SETTINGS}]`)?.textContent;
  return json ? (JSON.parse(json) as Settings) : given;
}
