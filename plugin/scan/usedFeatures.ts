import {
  ELEMENT,
  LINE,
  PROGRESS,
  ROUTING,
  SCROLL_KEY,
  SPY,
  TOC,
} from '../../runtime/attributes.ts';
import type { RoutingMode } from '../../runtime/settings.ts';
import { SPY_ATTRIBUTES, type SpyAttributeFlags } from '../../runtime/spy/attributeTable.ts';
import { FEATURES } from '../../runtime/start/features.ts';
import { ADD_ONS, type Feature } from '../features.ts';
import type { Options } from '../options.ts';
import type { PageLink } from './links.ts';
import { valueOf } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';
import { shownParts } from './shownParts.ts';

/** A mode in the markup wins over the option. "off" on a nav only takes that nav out. */
export function routingModeOf(scan: Scan, options: Options): RoutingMode | false {
  for (const element of markedWith(scan, ROUTING)) {
    const mode = valueOf(element, ROUTING);
    if (mode === 'hash' || mode === 'path') return mode;
  }
  const off = markedWith(scan, ROUTING).filter((each) => valueOf(each, ROUTING) === 'off');
  const navs = [ELEMENT, SPY, TOC].flatMap((name) => markedWith(scan, name));
  const isOff =
    off.some(({ tagName }) => tagName === 'html' || tagName === 'body') ||
    (off.length > 0 && navs.every((nav) => valueOf(nav, ROUTING) === 'off'));
  return !isOff && options.routing !== false && (options.routing?.mode ?? 'hash');
}

/** For each of the spy's attributes, whether the page has it, or the option of the same name is set. */
export function spyAttributeFlags(scan: Scan, options: Options): SpyAttributeFlags {
  const flags = Object.entries(SPY_ATTRIBUTES).map(([key, { name }]) => [
    key,
    scan.marked.has(name) || scan.dormant.has(name) || options[key as keyof Options] !== undefined,
  ]);
  return Object.fromEntries(flags) as SpyAttributeFlags;
}

/** What this markup needs of the runtime, in the order in which it starts. */
export function usedFeatures(scan: Scan, links: PageLink[], options: Options): Feature[] {
  const uses = (name: string) => scan.marked.has(name) || scan.dormant.has(name);
  const isSpied =
    uses(SPY) ||
    uses(TOC) ||
    scan.dormant.has(ELEMENT) ||
    scan.hasUnknownLinks ||
    links.some((link) => link.isSpied);
  const isRestored = options.restoration ?? uses(SCROLL_KEY);
  const features: (Feature | false)[] = [
    ...shownParts(scan),
    // The build fills a table of contents itself, wherever it sees the whole page.
    ...ADD_ONS.filter((name) => name !== 'toc' && FEATURES[name].attributes.some(uses)),
    isSpied && options.line !== undefined && !uses(LINE) && 'line',
    uses(ELEMENT) && (scan.hasAuthoredVariants || scan.dormant.has(ELEMENT) ? 'headless' : 'wipe'),
    isSpied && 'spy',
    isSpied && routingModeOf(scan, options),
    uses(PROGRESS) && 'progress',
    isRestored !== false && 'restoration',
  ];
  return features.filter((feature) => feature !== false);
}
