// Warns of a section's variant that nothing styles, which is most often a misspelling. In doubt it is silent.
import type { AttributeSelector } from 'css-what';
import {
  AUTO,
  DEFAULT_VARIANT,
  ELEMENT,
  ONLY,
  SECTION,
  THEME,
  VARIANT,
} from '../../runtime/attributes.ts';
import { usesOfAttribute } from '../css/attributeUses.ts';
import type { PageStyles } from '../css/pageStyles.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { MAX_SUGGESTIONS, nearest } from '../suggest.ts';
import { isDynamic, isElement, valueOf, warningAt, wordsOf, type Element } from './markup.ts';
import { isWiping } from './opening.ts';
import { markedWith, type Scan } from './scan.ts';
import { autoVariantsOf } from './variants.ts';

/** The variants that markup gives a use to. Undefined if some of it is yet to come. */
function namedInMarkup(scan: Scan): string[] | undefined {
  const marked = (name: string) => markedWith(scan, name);
  const isUnknown = (name: string) =>
    scan.dormant.has(name) || marked(name).some((element) => isDynamic(element, name));
  if (scan.hasUnknownParts || [ELEMENT, AUTO, ONLY, THEME, VARIANT].some(isUnknown)) return;
  // On the element itself, the attribute only says which variant it starts in.
  const headless = marked(VARIANT).filter((element) => !isWiping(element));
  return [
    DEFAULT_VARIANT,
    ...marked(AUTO).flatMap(autoVariantsOf),
    ...marked(ONLY).flatMap((child) => wordsOf(child, ONLY)),
    ...headless.map((child) => valueOf(child, VARIANT)?.trim() ?? ''),
    // One of a site's two themes needs no rule, since it is what holds without the other.
    ...(scan.marked.has(THEME) ? ['light', 'dark'] : []),
  ];
}

function accepts({ action, value, ignoreCase }: AttributeSelector, variant: string): boolean {
  const fold = (text: string) => (ignoreCase === true ? text.toLowerCase() : text);
  const [name, part] = [fold(variant), fold(value)];
  const results: Record<string, boolean> = {
    equals: name === part,
    element: name.split(/\s+/).includes(part),
    hyphen: `${name}-`.startsWith(`${part}-`),
    start: name.startsWith(part),
    end: name.endsWith(part),
    any: name.includes(part),
  };
  return results[action] ?? false;
}

/** Every element of the page that this one is in, with those in templates. */
function pageAround(element: Element): Element[] {
  if (isElement(element.parentNode)) return pageAround(element.parentNode);
  const elements = [element];
  for (const { content, childNodes } of elements)
    for (const child of content?.childNodes ?? childNodes)
      if (isElement(child)) elements.push(child);
  return elements;
}

const codeIn = ({ tagName, childNodes: [code] }: Element) =>
  (/^(script|style|noscript)$/.test(tagName) && code && !isElement(code) && code.value) || '';

/** Whether the page's scripts may style any variant, or bring the CSS that does. */
function isLeftToScripts(elements: Element[], hasVariantRules: boolean): boolean {
  const scripts = elements.filter(({ tagName }) => tagName === 'script');
  const sourceOf = (script: Element) => valueOf(script, 'src') ?? '';
  const modules = scripts.filter((script) => valueOf(script, 'type') === 'module');
  // A dev server leaves the CSS that a module imports to that module.
  const isInDev = modules.some((script) => sourceOf(script).endsWith('/@vite/client'));
  return (
    (isInDev && modules.length > 1) ||
    (!hasVariantRules && scripts.some(sourceOf)) ||
    scripts.some((script) => /midday(-variant|Variant|:change)/.test(codeIn(script)))
  );
}

/** What may become CSS in the browser: utility classes, and styles that are not the page's own sheets. */
function unbuiltCssIn(elements: Element[], { owners }: PageStyles): string {
  const sheets = new Set(owners);
  return elements
    .flatMap((each) => (sheets.has(each) ? [] : [codeIn(each), valueOf(each, 'class') ?? '']))
    .filter((text) => text.includes('midday-variant'))
    .join();
}

export function unusedVariants(scan: Scan, styles: PageStyles): Diagnostic[] {
  const [element] = markedWith(scan, ELEMENT);
  const named = element && namedInMarkup(scan);
  const { sheets, unread, tooDeep } = styles;
  const hasRules = sheets.some(({ items }) => items.some(({ kind }) => kind === 'rule'));
  // Markup with no rule at all is a fragment of some page that has them.
  if (!named || !hasRules || unread.length + tooDeep.length) return [];

  const firstWith = new Map<string, Element>();
  for (const section of markedWith(scan, SECTION)) {
    const variant = valueOf(section, SECTION)?.trim();
    if (variant && !firstWith.has(variant)) firstWith.set(variant, section);
  }
  const themes = markedWith(scan, THEME).map((each) => valueOf(each, THEME) ?? '');
  const tests = [VARIANT, SECTION, ...themes]
    .flatMap((name) => usesOfAttribute(sheets, name))
    .flatMap(({ test }) => test ?? []);
  const unused = [...firstWith].filter(
    ([variant]) => !named.includes(variant) && !tests.some((test) => accepts(test, variant)),
  );
  if (!unused.length) return [];

  const ours = usesOfAttribute(sheets, VARIANT).filter(({ test }) => test?.action !== 'exists');
  // A rule for all variants but one, or one that shows the name, uses any.
  if (ours.some(({ test, isNegated }) => isNegated || !test)) return [];
  const elements = pageAround(element);
  if (isLeftToScripts(elements, ours.length > 0)) return [];
  const unbuilt = new Set(unbuiltCssIn(elements, styles).match(/[\p{L}\p{N}_-]+/gu));
  const styled = new Set([...named, ...tests.map(({ value }) => value)]);
  return unused
    .filter(([variant]) => !unbuilt.has(variant))
    .map(([variant, section], index) => {
      const name = JSON.stringify(variant);
      const guess = index < MAX_SUGGESTIONS && nearest(variant, styled);
      const fix = guess
        ? `Did you mean ${JSON.stringify(guess)}?`
        : `Add a rule for [${VARIANT}=${name}], or write "${DEFAULT_VARIANT}" for the element's own look.`;
      return warningAt(
        section,
        SECTION,
        `Variant ${name} is used by no rule, theme or ${ONLY}. ${fix}`,
      );
    });
}
