// The warnings about the attributes that refine a wipe.
import {
  AUTO,
  DEFAULT_VARIANT,
  ELEMENT,
  ONLY,
  SECTION,
  SHAPE,
  THEME,
  VARIANT,
} from '../../runtime/attributes.ts';
import { namesIn } from '../../runtime/wipe/only/rules.ts';
import { canHoldTheme } from '../../runtime/wipe/theme/themed.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { MAX_SUGGESTIONS, nearest } from '../suggest.ts';
import { find, has, isDynamic, valueOf, warningAt, wordsOf, type Element } from './markup.ts';
import { isWiping } from './opening.ts';
import { markedWith, type Scan } from './scan.ts';
import { autoVariantsOf } from './variants.ts';

function* checkPlaces(scan: Scan) {
  for (const element of markedWith(scan, AUTO)) {
    const isContent = has(element, SECTION) || /^(html|body|main)$/.test(element.tagName);
    if (isContent && !has(element, ELEMENT)) {
      yield warningAt(
        element,
        AUTO,
        `${AUTO} makes its own tag wipe. Move it to the fixed or sticky element, such as the header.`,
      );
    }
  }
  for (const element of markedWith(scan, SHAPE)) {
    // Spread props, or the component itself, may bring the other.
    const isUnknown = element.isComponent || (element.file && element.hasUnknownParts);
    if (!has(element, SECTION) && !isUnknown) {
      yield warningAt(
        element,
        SHAPE,
        `${SHAPE} works only on a section. Add ${SECTION} beside it, with a variant's name.`,
      );
    }
  }
}

function* checkAutoNames(scan: Scan) {
  for (const element of markedWith(scan, AUTO)) {
    const names = wordsOf(element, AUTO);
    // Frameworks render an attribute with no value as "true".
    if (!names.length || valueOf(element, AUTO) === 'true') continue;
    if (names.length === 2 && names[0] !== names[1]) continue;
    yield warningAt(
      element,
      AUTO,
      `${AUTO} cannot use ${JSON.stringify(valueOf(element, AUTO))}. Name two variants, for light and for dark content, as in "light dark", or give it no value.`,
    );
  }
}

function* checkOnlyPlaces(scan: Scan) {
  const elements = markedWith(scan, ELEMENT);
  const outside = new Set(markedWith(scan, ONLY));
  if (!outside.size) return;
  for (const { childNodes } of elements)
    find(childNodes, (child) => outside.delete(child) && false);
  // A component may be rendered into an element from anywhere, unless it stands right beside one.
  const blocks = new Set(elements.map(({ block }) => block));
  for (const child of outside) {
    if (child.file && !blocks.has(child.block)) continue;
    yield warningAt(
      child,
      ONLY,
      `${ONLY} works only inside a ${ELEMENT}. Move it to a child of one, or remove it.`,
    );
  }
}

function* checkOnlyNames(scan: Scan) {
  const sources = [SECTION, VARIANT];
  const named = (name: string): Element[] => markedWith(scan, name);
  const isUnknown = (name: string) =>
    scan.dormant.has(name) || named(name).some((element) => isDynamic(element, name));
  if (scan.hasUnknownParts || [...sources, AUTO].some(isUnknown)) return;
  const known = new Set([
    DEFAULT_VARIANT,
    ...named(AUTO).flatMap(autoVariantsOf),
    ...sources.flatMap((name) => named(name).map((each) => valueOf(each, name)?.trim() ?? '')),
  ]);
  let count = 0;
  for (const child of named(ONLY)) {
    for (const name of namesIn(valueOf(child, ONLY) ?? '').filter((each) => !known.has(each))) {
      const guess = count++ < MAX_SUGGESTIONS && nearest(name, known);
      const fix = guess
        ? `Did you mean ${JSON.stringify(guess)}?`
        : `Give one ${SECTION}=${JSON.stringify(name)}, or remove the name.`;
      yield warningAt(
        child,
        ONLY,
        `Variant ${JSON.stringify(name)} in ${ONLY} is used by no section. ${fix}`,
      );
    }
  }
}

function themeProblem(element: Element): string | undefined {
  const name = valueOf(element, THEME);
  if (name !== undefined && !canHoldTheme(name)) {
    return `cannot use ${JSON.stringify(name)}. Name one attribute in lower case, such as "class" or "data-theme", that is not a handler, "style", a URL or one of ours.`;
  }
  // Spread props or the component itself may bring the other, and a ref or directive may start a wipe.
  const hasExpression = element.hasUnknownParts || element.attrs.some((each) => each.isDynamic);
  const isUnknown = element.isComponent || (element.file && hasExpression);
  if (!isWiping(element) && !isUnknown)
    return `works only on an element that wipes. Add ${ELEMENT} or ${AUTO} beside it.`;
  if (find(element.childNodes, (child) => has(child, VARIANT)))
    return `does nothing in headless mode. Write the theme on each ${VARIANT} instead.`;
}

function* checkThemes(scan: Scan) {
  for (const element of markedWith(scan, THEME)) {
    const problem = themeProblem(element);
    if (problem) yield warningAt(element, THEME, `${THEME} ${problem}`);
  }
}

export function checkVariants(scan: Scan): Diagnostic[] {
  return [
    ...checkPlaces(scan),
    ...checkAutoNames(scan),
    ...checkOnlyPlaces(scan),
    ...checkOnlyNames(scan),
    ...checkThemes(scan),
  ];
}
