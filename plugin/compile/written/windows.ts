// The markup of an element's windows, as a tree. Selectors are tried on it before it is written.
import * as names from '../../../runtime/attributes.ts';
import { isElement, type Attribute, type Element, type Node } from '../../scan/markup.ts';
import { ancestorsOf, treeOf } from '../page.ts';
import { create, wornBy } from '../twins.ts';

/** Those that the script makes have another tag, so our stylesheet leaves them alone. */
export const WRAPPER = `div[${names.WINDOWS}]`;

/** One of the author's elements, and what stands for it in a window. */
export interface Pair {
  source: Element;
  twin: Element;
  /** It is around the copy and has no box, so only what is inherited from it counts. */
  isAncestor: boolean;
}

/** A copy joins no group or form, takes no key or focus, holds no state, and says nothing of the page. */
const LEFT_OUT =
  /^(on.*|name|form|for|autofocus|accesskey|popovertarget|commandfor|checked|open|item\w+|property|typeof|data-pagefind.*)$/;
/** These mean nothing to the look of a copy, unless a rule names them. */
const FOR_SCRIPTS = /^(data|aria|hx|ng|uk|[vx])-|^(role|title|target)$|[^\w-]/;

/** The tag that stands for a heading, which would be in the outline that a crawler sees. */
export const standInFor = (tag: string): string | undefined =>
  /^h[1-6]$/i.test(tag) ? `midday-${tag.toLowerCase()}` : undefined;

/** `named` are the attributes that rules ask about, or show. */
export function windowsOf(
  original: Element,
  number: number,
  variants: string[],
  named: Set<string>,
): Element {
  function twinOf(source: Element, childNodes: Node[], own: Record<string, string> = {}): Element {
    const kept = source.attrs.flatMap((attribute): Attribute[] => {
      const { name, value } = attribute;
      if (name === 'id') return [{ name: names.ID, value }];
      const isNeeded = !FOR_SCRIPTS.test(name) || named.has(name);
      return isNeeded && !LEFT_OUT.test(name) && !Object.hasOwn(own, name) ? [attribute] : [];
    });
    const twin = create(standInFor(source.tagName) ?? source.tagName, own, childNodes);
    twin.attrs.unshift(...kept);
    return twin;
  }

  const contentOf = ({ childNodes }: Element): Node[] =>
    childNodes.map((node) => (isElement(node) ? twinOf(node, contentOf(node)) : node));

  // Twins of the ancestors let `.page > header` match the copy, and hand down what it inherits.
  const windowFor = (variant: string) =>
    create('div', {}, [
      ancestorsOf(original).reduceRight(
        (inner, ancestor) => twinOf(ancestor, [inner], { [names.TWIN]: '' }),
        twinOf(original, contentOf(original), wornBy(original, variant)),
      ),
    ]);

  // Only our stylesheet shows it. The marks keep search indexes, link checkers and reader modes out.
  const marks = {
    [names.WINDOWS]: `${number}`,
    [names.WINDOW]: '',
    hidden: '',
    inert: '',
    'aria-hidden': 'true',
    'data-nosnippet': '',
    'data-pagefind-ignore': 'all',
    'data-proofer-ignore': '',
  };
  return create('div', marks, variants.map(windowFor));
}

/** Those of the first window. The others differ only in their variant. */
export function pairsOf(original: Element, { childNodes: [window] }: Element): Pair[] {
  const twins = treeOf((window as Element).childNodes);
  const ancestors = ancestorsOf(original);
  return [...ancestors, ...treeOf([original])].map((source, index) => ({
    source,
    twin: twins[index] as Element,
    isAncestor: index < ancestors.length,
  }));
}
