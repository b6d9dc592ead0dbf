// What all the steps of compiling know of a page.
import * as names from '../../runtime/attributes.ts';
import { cascadeOf, type Cascade, type Varies } from '../css/cascade.ts';
import { stylesOf, type PageStyles, type StylesContext } from '../css/pageStyles.ts';
import { attributeOf, classOf, keyTokenOf, subjectOf } from '../css/selectors.ts';
import type { Options } from '../options.ts';
import { has, isElement, valueOf, wordsOf, type Element, type Node } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import type { Reason } from './reason.ts';

export interface Page {
  scan: Scan;
  options: Options;
  root: Element;
  body: Element;
  /** All of them, in page order. */
  elements: Element[];
  styles: PageStyles;
  /** Why it is not compiled. Each check adds what it finds, and goes on. */
  reasons: Reason[];
  /** Whether it runs a script of its own. */
  hasScript: boolean;
  /** What the reader or our script changes, and how the rules apply given that. */
  varies: Varies;
  cascade: Cascade;
  /** The same, with the classes and attributes that the page's own scripts may set. */
  cascadeByScript: Cascade;
}

export function treeOf(nodes: Node[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    found.push(node);
    treeOf(node.childNodes, found);
  }
  return found;
}

/** An element's ancestors inside `<body>`, outermost first. */
export function ancestorsOf({ parentNode }: Element): Element[] {
  const isInside = isElement(parentNode) && !/^(body|html)$/.test(parentNode.tagName);
  return isInside ? [...ancestorsOf(parentNode), parentNode] : [];
}

export function isWithin(element: Element, outer: Element): boolean {
  let node: Node | null | undefined = element;
  while (isElement(node) && node !== outer) node = node.parentNode;
  return node === outer;
}

/** The value of an attribute on an element or on the nearest ancestor that has it. */
export function inherited(element: Element, name: string): string | undefined {
  if (has(element, name)) return valueOf(element, name);
  return isElement(element.parentNode) ? inherited(element.parentNode, name) : undefined;
}

const RUNS = /^(|module|(text|application)\/(x-)?(java|ecma)script)$/i;
/** What a dev server adds to a page, and a build does not. */
const OF_DEV_SERVER =
  /\/@vite\/client$|astro[:/](toolbar|runtime\/client\/dev-toolbar|dist\/runtime\/client\/dev-toolbar)|[?&]astro&type=style|\.(css|s[ac]ss|less|styl|pcss)(\?|$)/;

export function isScript(element: Element): boolean {
  if (element.tagName !== 'script' || !RUNS.test(valueOf(element, 'type')?.trim() ?? ''))
    return false;
  const [code] = element.childNodes;
  const isToolbarSetup =
    !isElement(code) && code?.value?.startsWith('window.__astro_dev_toolbar__');
  return !isToolbarSetup && !OF_DEV_SERVER.test(valueOf(element, 'src') ?? '');
}

const hasHandler = ({ attrs }: Element) =>
  attrs.some(
    ({ name, value }) =>
      name.startsWith('on') || /^\s*javascript:(?!\s*(void\W*0\W*)?;?\s*$)/i.test(value),
  );

const wordsIn = (scan: Scan, name: string) =>
  markedWith(scan, name).flatMap((each) => wordsOf(each, name));

/** The classes that our script sets. */
const ourClassesIn = (scan: Scan, options: Options) => [
  ...wordsIn(scan, names.ACTIVE_CLASS),
  ...(options.activeClass?.split(/\s+/) ?? []),
  ...(wordsIn(scan, names.THEME).includes('class') ? wordsIn(scan, names.SECTION) : []),
];

/** What our script sets, and what the reader changes with no script. */
function variesIn(scan: Scan, classes: Set<string>): Varies {
  const themes = wordsIn(scan, names.THEME);
  const attributes = new Set([
    ...themes.filter((name) => name !== 'class'),
    names.VARIANT,
    names.PARENT,
    names.VISIBLE,
    'aria-current',
    'data-active',
    'open',
  ]);
  return (token, selector) => {
    const name = classOf(token);
    if (name !== undefined) return classes.has(name) && token !== keyTokenOf(selector);
    // By itself, such an attribute would match every element.
    const isAlone = !keyTokenOf(selector) && subjectOf(selector).includes(token);
    const attribute = attributeOf(token) ?? '';
    return attributes.has(attribute) && (!isAlone || attribute === names.VARIANT);
  };
}

/** A script may set any class or attribute, but not the one by which a selector finds its subject. */
const isSetByScript: Varies = (token, selector) => {
  const key = keyTokenOf(selector);
  return !!key && token !== key && attributeOf(token) !== undefined;
};

export function pageOf(
  root: Element,
  body: Element,
  scan: Scan,
  options: Options,
  context: StylesContext,
): Page {
  const elements = treeOf([root]);
  // The lists that we have put in tables of contents do not know their parents yet.
  for (const element of elements)
    for (const child of element.childNodes) if (isElement(child)) child.parentNode = element;
  const addedClasses = ourClassesIn(scan, options);
  const styles = stylesOf(elements, { ...context, addedClasses });
  const hasScript = elements.some((element) => hasHandler(element) || isScript(element));
  const varies = variesIn(scan, new Set(addedClasses));
  const cascade = cascadeOf(styles.inUse, styles.layers, varies);
  const cascadeByScript = hasScript
    ? cascadeOf(
        styles.rules,
        styles.layers,
        (token, selector) => varies(token, selector) || isSetByScript(token, selector),
      )
    : cascade;
  return {
    scan,
    options,
    root,
    body,
    elements,
    styles,
    reasons: [],
    hasScript,
    varies,
    cascade,
    cascadeByScript,
  };
}

/**
 * A page whose own CSS is all inline paints with no request, and a file of ours would hold that up. Its
 * policy must allow inline CSS already, unless it does so by a nonce or a hash.
 */
export function keepsCssInline({ styles: { owners }, elements }: Page): boolean {
  const hasPolicy = elements.some((each) =>
    /^content-security-policy$/i.test(valueOf(each, 'http-equiv') ?? ''),
  );
  return (
    !hasPolicy &&
    owners.length > 0 &&
    owners.every((each) => each.tagName === 'style' && !has(each, 'nonce'))
  );
}
