// All the rules of one page, in the order of the cascade.
import { decode } from '../../runtime/core/fragment.ts';
import { GENERATED } from '../../runtime/attributes.ts';
import type { Place } from '../diagnostics.ts';
import { pageUrlOf } from '../html/urls.ts';
import { has, isElement, placeOf, valueOf, wordsOf, type Element } from '../scan/markup.ts';
import {
  parseSheet,
  type Condition,
  type Position,
  type Sheet,
  type StyleRule,
} from './parseSheet.ts';

/** Gives a stylesheet by its path in the site, if there is one. */
export type ReadSheet = (path: string) => Sheet | undefined;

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
  rules: Rule[];
  /** Each layer's whole name, weakest first. A layer with no name has a number for one. */
  layers: string[];
  /** The page's `<link>`s and `<style>`s. */
  owners: Element[];
  /** Whether any of them links or imports a file, or is a file that a dev server has inlined. */
  hasFiles: boolean;
  page: Source;
  /** The URL of the top of the site. */
  site: URL;
  unread: SheetProblem[];
  malformed: SheetProblem[];
  /** The sheets whose rules or selectors are nested past the limit. None of their rules is read. */
  tooDeep: SheetProblem[];
}

/** Their sheets declare fonts, and style nothing. */
const FONT_SERVICE =
  /^(fonts\.(googleapis\.com|bunny\.net|cdnfonts\.com)|(use|p)\.typekit\.net|api\.fontshare\.com|fast\.fonts\.net|cloud\.typography\.com)$/;

const ORIGIN = 'https://site.invalid';

/** Remembers what it has parsed, so that a sheet which many pages share is read once. */
export function sheetReader(read: (path: string) => string | undefined): ReadSheet {
  const sheets = new Map<string, Sheet | undefined>();
  return (path) => {
    if (!sheets.has(path)) {
      const text = read(path);
      sheets.set(path, text === undefined ? undefined : parseSheet(text));
    }
    return sheets.get(path);
  };
}

export function resolveUrl(href: string, from: Source): Source | undefined {
  if (!URL.canParse(href, from.url.href)) return;
  const isAbsolute = from.isAbsolute || /^\s*([/\\]|[a-z][a-z\d+.-]*:)/i.test(href);
  return { url: new URL(href, from.url), isAbsolute };
}

export const layerOf = (conditions: Condition[]): string =>
  conditions.flatMap(({ name, params }) => (name === 'layer' ? params.trim() : [])).join('.');

function isOwner(element: Element): boolean {
  if (has(element, GENERATED)) return false;
  if (element.tagName === 'style') return /^(text\/css)?$/i.test(valueOf(element, 'type') ?? '');
  return (
    element.tagName === 'link' && wordsOf(element, 'rel').some((word) => /^stylesheet$/i.test(word))
  );
}

export interface StylesContext {
  /** The page's path in the site. */
  file?: string;
  base?: string;
  readSheet?: ReadSheet;
  /** The path in the site of a URL that is not under its base, such as that of a CDN for its assets. */
  pathOfUrl?(url: URL): string | undefined;
}

export function stylesOf(
  elements: Element[],
  { file, base, readSheet, pathOfUrl }: StylesContext,
): PageStyles {
  const pageUrl = pageUrlOf(file ?? 'index.html', base);
  const site = new URL(pageUrl.base ?? '/', /^https?:/.test(base ?? '') ? base : ORIGIN);
  const page = { url: new URL(`.${pageUrl.path}`, site), isAbsolute: false };
  const owners = elements.filter(isOwner);
  const styles: PageStyles = {
    rules: [],
    layers: [],
    owners,
    hasFiles: owners.some((owner) => has(owner, 'data-vite-dev-id')),
    page,
    site,
    unread: [],
    malformed: [],
    tooDeep: [],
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
    if (!('items' in sheet)) {
      const message = `This CSS does not parse: ${sheet.problem}.`;
      return void styles.malformed.push({ message, place: placeAt(sheet.at) });
    }
    for (const item of sheet.items) {
      const conditions = [...outer, ...item.conditions.map(nameLayer)];
      if (item.kind !== 'rule') noteLayer(conditions);
      if (item.kind === 'import') addLinked(item.url, source, conditions, placeAt(item), importers);
      if (item.kind !== 'rule') continue;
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
    styles.hasFiles = true;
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
    const media = valueOf(owner, 'media')?.trim();
    const outer = media ? [{ name: 'media', params: media }] : [];
    const place = placeOf(owner, 'href');
    if (owner.tagName === 'style') {
      const text = owner.childNodes.map((node) => (isElement(node) ? '' : node.value)).join('');
      const placeAt = ({ line, column }: Position) =>
        line === 1 ? place : { line: place.line + line - 1, column };
      addSheet(parseSheet(text), page, outer, placeAt, []);
    } else if (has(owner, 'disabled') || wordsOf(owner, 'rel').includes('alternate')) {
      styles.unread.push({ message: 'This stylesheet can be switched on and off.', place });
    } else addLinked(valueOf(owner, 'href') ?? '', page, outer, place, []);
  }
  return styles;
}
