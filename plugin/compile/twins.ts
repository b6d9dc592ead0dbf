// Copies as trees in the build, so that the page's selectors can be tried on them.
import { COPY, THEME, VARIANT } from '../../runtime/attributes.ts';
import { canHoldTheme, needsTheme } from '../../runtime/wipe/theme/themed.ts';
import { keysOf } from '../css/matching.ts';
import type { PageStyles, Rule } from '../css/pageStyles.ts';
import { attributeOf, classOf, type Selector, type Token } from '../css/selectors.ts';
import { isElement, valueOf, type Element, type Node } from '../scan/markup.ts';
import { treeOf } from './page.ts';

export function create(
  tagName: string,
  attributes: Record<string, string>,
  childNodes: Node[] = [],
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = { nodeName: tagName, tagName, attrs, childNodes };
  for (const child of childNodes) if (isElement(child)) child.parentNode = element;
  return element;
}

/** The attributes that a copy has for its variant and theme. */
export function wornBy(original: Element, variant: string): Record<string, string> {
  const name = valueOf(original, THEME);
  const worn = { [VARIANT]: variant, [COPY]: '' };
  const own = (name && valueOf(original, name)) ?? null;
  if (!canHoldTheme(name) || !needsTheme(name, own, variant)) return worn;
  return { ...worn, [name]: name === 'class' && own ? `${variant} ${own}` : variant };
}

/** Whether a token asks which of these variants an element wears, by our attribute or by its theme. */
export function asksVariant(token: Token, original: Element, variants: string[]): boolean {
  const theme = valueOf(original, THEME);
  const name = classOf(token);
  if (name !== undefined) return theme === 'class' && variants.includes(name);
  const attribute = attributeOf(token);
  if (attribute === VARIANT) return 'value' in token && !!token.value;
  return !!theme && attribute === theme;
}

/** Runs a step with these as the last children of `<body>`, but for the script that every page gets. */
export function withAppended<Result>(body: Element, added: Element[], step: () => Result): Result {
  const { childNodes } = body;
  const appended = [...added, create('script', {})];
  for (const each of appended) each.parentNode = body;
  body.childNodes = [...childNodes, ...appended];
  try {
    return step();
  } finally {
    body.childNodes = childNodes;
  }
}

/**
 * The selectors that may have one of these elements for their subject, in their order. All that they
 * name is in the page as it is built, or in these windows.
 */
export function selectorsFor(
  styles: PageStyles,
  elements: Element[],
  wrappers: Element[] = [],
): [Rule, Selector][] {
  const subjects = new Set(elements.flatMap(keysOf));
  const added = new Set(treeOf(wrappers).flatMap(keysOf));
  const isThere = (key: string) => styles.keys.has(key) || added.has(key);
  const found: [Rule, Selector][] = [];
  for (const rule of styles.inUse) {
    for (const selector of rule.selectors) {
      const { key, needs = [] } = selector;
      if ((!key || subjects.has(key)) && needs.every(isThere)) found.push([rule, selector]);
    }
  }
  return found;
}
