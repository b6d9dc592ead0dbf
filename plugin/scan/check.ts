import * as names from '../../runtime/attributes.ts';
import { decode } from '../../runtime/core/fragment.ts';
import type { Diagnostic } from '../diagnostics.ts';
import type { Options } from '../options.ts';
import { MAX_SUGGESTIONS, nearest } from '../suggest.ts';
import { checkValues } from './checkValues.ts';
import { checkVariants } from './checkVariants.ts';
import type { PageLink } from './links.ts';
import { isSectionElement } from './manifest.ts';
import { isDynamic, valueOf, warningAt, wordsOf, type Element } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

const KNOWN: string[] = Object.values(names).flatMap((name) =>
  typeof name === 'string' && name.startsWith('data-') ? name : [],
);

const quote = (text: string) => JSON.stringify(text);

function* checkLinks(scan: Scan, links: PageLink[]) {
  if (scan.hasUnknownIds) return;
  let count = 0;
  for (const { anchor, element, fragment } of links) {
    const id = decode(fragment);
    if (anchor || scan.legacyNames.has(id)) continue;
    const guess = count++ < MAX_SUGGESTIONS && nearest(id, scan.ids.keys());
    const fix = guess
      ? `Did you mean ${quote(`#${guess}`)}?`
      : `Add id=${quote(id)} to its section, or change the link.`;
    yield warningAt(
      element,
      'href',
      `Link ${quote(`#${fragment}`)} matches no id on this page. ${fix}`,
    );
  }
}

function* checkIds(scan: Scan, links: PageLink[]) {
  const linked = new Set(links.filter(({ isSpied }) => isSpied).map(({ anchor }) => anchor));
  for (const { id, element } of scan.anchors) {
    const first = scan.ids.get(id);
    // Two branches of a condition, or two routes, may well use one id.
    if (!first || first.element === element || first.element.block !== element.block) continue;
    if (linked.has(first) || isSectionElement(element) || isSectionElement(first.element)) {
      yield warningAt(
        element,
        'id',
        `Duplicate section id ${quote(id)}: links lead only to the first. Give this one another id.`,
      );
    }
  }
}

function* checkTargets(scan: Scan) {
  const elements = markedWith(scan, names.ELEMENT);
  if (scan.dormant.has(names.ELEMENT) || elements.some((each) => isDynamic(each, names.ELEMENT))) {
    return;
  }
  const known = new Set(elements.map((element) => valueOf(element, names.ELEMENT)?.trim() ?? ''));
  let count = 0;
  for (const section of markedWith(scan, names.TARGET)) {
    for (const target of wordsOf(section, names.TARGET).filter((word) => !known.has(word))) {
      const guess = count++ < MAX_SUGGESTIONS && nearest(target, known);
      const fix = guess
        ? `Did you mean ${quote(guess)}?`
        : `Name one with ${names.ELEMENT}=${quote(target)}, or remove the target.`;
      yield warningAt(section, names.TARGET, `Target ${quote(target)} names no element. ${fix}`);
    }
  }
}

function* checkNames(scan: Scan) {
  for (const [name, elements] of scan.marked) {
    if (KNOWN.includes(name)) continue;
    const guess = nearest(name, KNOWN, 3) ?? nearest(`data-${name}`, KNOWN);
    if (!guess && !name.startsWith('data-midday')) continue;
    const fix = guess
      ? `Did you mean ${quote(guess)}?`
      : `Use one such as ${names.ELEMENT}, ${names.SECTION} or ${names.SPY}, or remove it.`;
    for (const element of elements) {
      yield warningAt(element, name, `Unknown attribute ${quote(name)}. ${fix}`);
    }
  }
}

function* checkScrollKeys(scan: Scan) {
  const seen = new Map<string, Element>();
  for (const element of markedWith(scan, names.SCROLL_KEY)) {
    const key = valueOf(element, names.SCROLL_KEY);
    if (key === undefined || /^(html|body)$/.test(element.tagName)) continue;
    const first = seen.get(key);
    if (!key || (first && first.block === element.block)) {
      const problem = key ? `Scroll key ${quote(key)} is used twice.` : 'The scroll key is empty.';
      yield warningAt(element, names.SCROLL_KEY, `${problem} Give each scrolling element its own.`);
    }
    seen.set(key, element);
  }
}

function* checkOtherSpies(scan: Scan, links: PageLink[], { offset }: Options) {
  // At an offset of 0 a section lands where it would without us, so the other spy is not misled.
  const offsets = markedWith(scan, names.OFFSET).map((each) => valueOf(each, names.OFFSET) ?? '0');
  if (offsets.length ? offsets.some((value) => parseFloat(value) === 0) : offset === 0) return;
  if (!scan.hasUnknownLinks && !links.some(({ isSpied }) => isSpied)) return;
  for (const { element, attribute, sign } of scan.otherSpies) {
    yield warningAt(
      element,
      attribute,
      `${quote(sign)} starts a second scroll-spy, which may mark another link than ours. Remove it and give its class to ${names.ACTIVE_CLASS}; or keep it, with ${names.OFFSET}="0".`,
    );
  }
}

export function inSourceOrder(a: Diagnostic, b: Diagnostic): number {
  return (a.file ?? '').localeCompare(b.file ?? '') || a.line - b.line || a.column - b.column;
}

export function check(scan: Scan, links: PageLink[], options: Options): Diagnostic[] {
  return [
    ...checkLinks(scan, links),
    ...checkIds(scan, links),
    ...checkTargets(scan),
    ...checkNames(scan),
    ...checkValues(scan),
    ...checkScrollKeys(scan),
    ...checkVariants(scan),
    ...checkOtherSpies(scan, links, options),
  ].sort(inSourceOrder);
}
