// The markup of an element's windows, as a tree. Selectors are tried on it before it is written.
import * as names from '../../../runtime/attributes.ts';
import { canHoldTheme, needsTheme } from '../../../runtime/wipe/theme/themed.ts';
import { isElement, valueOf, type Attribute, type Element, type Node } from '../../scan/markup.ts';
import { ancestorsOf } from '../page.ts';

/** A copy must not join a group or a form, take the focus, or run anything. */
export const isLeftOut = (name: string): boolean =>
  /^(on.*|name|form|for|autofocus|popovertarget|commandfor|item(scope|type|prop|id|ref))$/.test(
    name,
  );
/** These mean something to the browser. Any other is there for a script, unless a rule names it. */
const isStandard = (name: string) =>
  !/^(data|aria|hx|ng|uk|[vx])-|^(role|title|target|rel)$|[^\w-]/.test(name);

function create(
  tagName: string,
  attributes: Record<string, string>,
  childNodes: Node[] = [],
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return adopt({ nodeName: tagName, tagName, attrs, childNodes });
}

function adopt(element: Element): Element {
  for (const child of element.childNodes) if (isElement(child)) child.parentNode = element;
  return element;
}

/** The attributes that the original's variant and theme add, for this variant. */
function wornBy(original: Element, variant: string): Record<string, string> {
  const name = valueOf(original, names.THEME);
  const worn = { [names.VARIANT]: variant, [names.COPY]: '' };
  const own = (name && valueOf(original, name)) ?? null;
  if (!canHoldTheme(name) || !needsTheme(name, own, variant)) return worn;
  return { ...worn, [name]: name === 'class' && own ? `${variant} ${own}` : variant };
}

/** `styled` are the attributes that the page's rules name. */
export function windowsOf(
  original: Element,
  number: number,
  variants: string[],
  styled: Set<string>,
): Element {
  function twinOf(source: Element, childNodes: Node[], own: Record<string, string> = {}): Element {
    const attrs = source.attrs.flatMap((attribute): Attribute[] => {
      const { name, value } = attribute;
      if (name === 'id') return [{ name: names.ID, value }];
      const isNeeded = isStandard(name) || styled.has(name) || name === names.ONLY;
      return isNeeded && !isLeftOut(name) && !Object.hasOwn(own, name) ? [attribute] : [];
    });
    const { nodeName, tagName, namespaceURI } = source;
    attrs.push(...create(tagName, own).attrs);
    return adopt({ nodeName, tagName, namespaceURI, attrs, childNodes });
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
    'data-pagefind-ignore': '',
    'data-proofer-ignore': '',
  };
  return create('div', marks, variants.map(windowFor));
}
