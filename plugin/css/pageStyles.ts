// All the rules of one page, in the order of the cascade.
import { parseFragment } from 'parse5';
import { decode } from '../../runtime/core/fragment.ts';
import { GENERATED } from '../../runtime/attributes.ts';
import type { Place } from '../diagnostics.ts';
import { pageUrlOf } from '../html/urls.ts';
import { find, has, isElement, placeOf, valueOf, wordsOf, type Element } from '../scan/markup.ts';
import { keysOf } from './matching.ts';
import {
  parseSheet,
  type Condition,
  type Position,
  type Sheet,
  type StyleRule,
} from './parseSheet.ts';
import type { Selector } from './selectors.ts';
import { itemsFor } from './sheetIndex.ts';
import { sheetReader, type ReadSheet } from './sheetReader.ts';

export { sheetReader, type ReadSheet };

export interface Rule extends Pick<StyleRule, 'selectors' | 'declarations' | 'conditions'> {
  order: number;
  place: Place;
  /** What its `url()`s count from. */
  source: Source;
}

export interface Source {
  url: URL;
  /** Whether that URL was given from the root of a host, and not from the page. */
  isAbsolute: boolean;
}

export interface SheetProblem {
  message: string;
  place: Place;
}

export interface PageStyles {
  /** All that could be read. */
  sheets: Sheet[];
  /** The keys of all the page's elements, and the classes that we add. */
  keys: Set<string>;
  /** The rules for a screen that have something in the page for their subject, by a selector's key. */
  rules: Rule[];
  /** The few of them that may apply before a script of the page's has added a class or an id. */
  inUse: Rule[];
  /** Each layer's whole name, weakest first. A layer with no name has a number for one. */
  layers: string[];
  /** The page's `<link>`s and `<style>`s. */
  owners: Element[];
  page: Source;
  /** The URL of the top of the site. */
  site: URL;
  unread: SheetProblem[];
  /** The sheets whose rules or selectors are nested past the limit. None of their rules is read. */
  tooDeep: SheetProblem[];
  /** What a visitor with scripts off gets. It is this very object if that is no different. */
  withoutScripts(): PageStyles;
}

/** Their sheets declare fonts, and style nothing. */
const FONT_SERVICE =
  /^(fonts\.(googleapis\.com|bunny\.net|cdnfonts\.com)|(use|p)\.typekit\.net|api\.fontshare\.com|fast\.fonts\.net|cloud\.typography\.com)$/;

const ORIGIN = 'https://site.invalid';

export function resolveUrl(href: string, from: Source): Source | undefined {
  if (!URL.canParse(href, from.url.href)) return;
  const isAbsolute = from.isAbsolute || /^\s*([/\\]|[a-z][a-z\d+.-]*:)/i.test(href);
  return { url: new URL(href, from.url), isAbsolute };
}

const isForPrint = (conditions: Condition[]): boolean =>
  conditions.some(({ name, params }) => name === 'media' && /^(only )?print$/i.test(params));

export const layerOf = (conditions: Condition[]): string =>
  conditions.flatMap(({ name, params }) => (name === 'layer' ? params.trim() : [])).join('.');

const hasRel = (link: Element, name: string) =>
  wordsOf(link, 'rel').some((word) => word.toLowerCase() === name);

/** To hold up no paint, a sheet is preloaded or said to be for print, and `onload` then switches it on. */
const isSwitchedOn = (element: Element) =>
  element.tagName === 'link' && /media|stylesheet/.test(valueOf(element, 'onload') ?? '');

function isOwner(element: Element, hasScripts: boolean): boolean {
  if (element.tagName === 'style')
    return !has(element, GENERATED) && /^(text\/css)?$/i.test(valueOf(element, 'type') ?? '');
  if (element.tagName !== 'link' || has(element, GENERATED)) return false;
  return hasRel(element, 'stylesheet') || (hasScripts && isSwitchedOn(element));
}

function mediaOf(owner: Element, hasScripts: boolean): string | undefined {
  const code = (hasScripts && isSwitchedOn(owner) && valueOf(owner, 'onload')) || '';
  if (!code.includes('media')) return valueOf(owner, 'media')?.trim();
  return /media(?:\s*=|['"]\s*,)\s*(['"`])(.*?)\1/.exec(code)?.[2];
}

const textIn = ({ childNodes }: Element) =>
  childNodes.map((node) => (isElement(node) ? '' : node.value)).join('');

/** Our tree is that of a browser with scripts, in which a `<noscript>` holds only text. */
function sheetsIn(noscript: Element): Element[] {
  const found: Element[] = [];
  find(parseFragment(textIn(noscript)).childNodes, (element) => {
    const { sourceCodeLocation, parentNode } = noscript;
    if (isOwner(element, false)) found.push({ ...element, sourceCodeLocation, parentNode });
    return false;
  });
  return found;
}

export interface StylesContext {
  /** The page's path in the site. */
  file?: string;
  base?: string;
  readSheet?: ReadSheet;
  /** The classes that we may add to an element. */
  addedClasses?: string[];
  /** The path in the site of a URL that is not under its base, such as that of a CDN for its assets. */
  pathOfUrl?(url: URL): string | undefined;
}

export function stylesOf(
  elements: Element[],
  context: StylesContext,
  hasScripts = true,
): PageStyles {
  const { file, base, readSheet, pathOfUrl, addedClasses = [] } = context;
  const pageUrl = pageUrlOf(file ?? 'index.html', base);
  const site = new URL(pageUrl.base ?? '/', /^https?:/.test(base ?? '') ? base : ORIGIN);
  const page = { url: new URL(`.${pageUrl.path}`, site), isAbsolute: false };
  const owners = elements.filter((element) => isOwner(element, hasScripts));
  const keys = new Set([...elements.flatMap(keysOf), ...addedClasses.map((name) => `.${name}`)]);
  // Copies bring tags of their own.
  const isThere = (key: string) => keys.has(key) || !/^[.#]/.test(key);
  const isInUse = ({ key, needs = [] }: Selector) =>
    (!key || keys.has(key)) && needs.every(isThere);
  const styles: PageStyles = {
    sheets: [],
    keys,
    rules: [],
    inUse: [],
    layers: [],
    owners,
    page,
    site,
    unread: [],
    tooDeep: [],
    withoutScripts() {
      const all = elements.flatMap((each) => (each.tagName === 'noscript' ? sheetsIn(each) : each));
      const own = new Set(elements);
      const differs = all.some((each) => !own.has(each)) || owners.some(isSwitchedOn);
      return differs ? stylesOf(all, context, false) : styles;
    },
  };
  const anonymous = new Map<Condition, Condition>();

  function nameLayer(condition: Condition): Condition {
    if (condition.name !== 'layer' || condition.params) return condition;
    if (!anonymous.has(condition))
      anonymous.set(condition, { name: 'layer', params: `${anonymous.size}` });
    return anonymous.get(condition) as Condition;
  }

  function noteLayer(conditions: Condition[]) {
    const layer = layerOf(conditions);
    if (!layer || styles.layers.includes(layer)) return;
    // A layer is weaker than the one that it lies in.
    const outer = styles.layers.findIndex((each) => layer.startsWith(`${each}.`));
    styles.layers.splice(outer < 0 ? styles.layers.length : outer, 0, layer);
  }

  function addSheet(
    sheet: Sheet,
    source: Source,
    outer: Condition[],
    placeAt: (position: Position) => Place,
    importers: string[],
  ) {
    styles.sheets.push(sheet);
    if (sheet.tooDeep)
      styles.tooDeep.push({ message: sheet.tooDeep.message, place: placeAt(sheet.tooDeep) });
    for (const item of itemsFor(sheet, keys)) {
      const conditions = item.conditions.length
        ? outer.concat(item.conditions.map(nameLayer))
        : outer;
      if (item.kind !== 'rule') noteLayer(conditions);
      if (item.kind === 'import') addLinked(item.url, source, conditions, placeAt(item), importers);
      if (item.kind !== 'rule' || isForPrint(conditions)) continue;
      const { selectors, declarations } = item;
      const order = styles.rules.length;
      styles.rules.push({
        selectors,
        declarations,
        conditions,
        order,
        source,
        place: placeAt(item),
      });
    }
  }

  function pathOf(url: URL): string | undefined {
    const isUnderBase = url.origin === site.origin && url.pathname.startsWith(site.pathname);
    // With no base, any prefix of the host's own lies under it.
    const own = isUnderBase ? decode(url.pathname.slice(site.pathname.length)) : undefined;
    return own && readSheet?.(own) ? own : pathOfUrl?.(url);
  }

  function addLinked(
    href: string,
    from: Source,
    outer: Condition[],
    place: Place,
    importers: string[],
  ) {
    const source = resolveUrl(href, from);
    if (source && FONT_SERVICE.test(source.url.hostname)) return;
    const path = (source && pathOf(source.url)) ?? '';
    // A browser passes over an import that leads in a circle.
    if (importers.includes(path)) return;
    const sheet = path && readSheet?.(path);
    if (!source || !sheet) {
      const message = `The stylesheet ${JSON.stringify(href)} cannot be read by the build.`;
      return void styles.unread.push({ message, place });
    }
    const placeAt = ({ line, column }: Position) => ({ file: path, line, column });
    addSheet(sheet, source, outer, placeAt, [...importers, path]);
  }

  for (const owner of owners) {
    const media = mediaOf(owner, hasScripts);
    const outer = media ? [{ name: 'media', params: media }] : [];
    const place = placeOf(owner, 'href');
    if (owner.tagName === 'style') {
      const placeAt = ({ line, column }: Position) =>
        line === 1 ? place : { line: place.line + line - 1, column };
      addSheet((readSheet?.inline ?? parseSheet)(textIn(owner)), page, outer, placeAt, []);
    } else if (has(owner, 'disabled') || (hasRel(owner, 'alternate') && !isSwitchedOn(owner))) {
      styles.unread.push({ message: 'This stylesheet can be switched on and off.', place });
    } else addLinked(valueOf(owner, 'href') ?? '', page, outer, place, []);
  }
  styles.inUse = styles.rules.filter(({ selectors }) => selectors.some(isInUse));
  return styles;
}
