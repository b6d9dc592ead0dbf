import { decodeHTML } from 'entities';
import type {
  JSXAttribute,
  JSXChild,
  JSXElement,
  JSXFragment,
  JSXOpeningElement,
} from 'oxc-parser';
import {
  EXPRESSION,
  SLOT,
  type Attribute,
  type Element,
  type Location,
  type Node,
} from '../scan/markup.ts';
import { locator, outermost } from './ast.ts';

const RENAMED: Record<string, string> = { className: 'class', htmlFor: 'for', to: 'href' };
const RAW_HTML = /^(dangerouslySetInnerHTML|innerHTML)$/;

/** JSX drops the white space around line breaks. */
function cleanText(text: string): string {
  return decodeHTML(text.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\s*\n\s*/g, ' '));
}

function valueOf({ value }: JSXAttribute): Pick<Attribute, 'value' | 'isDynamic'> {
  if (!value) return { value: '' };
  if (value.type === 'Literal') return { value: decodeHTML(value.value) };
  const expression = value.type === 'JSXExpressionContainer' ? value.expression : undefined;
  if (expression?.type === 'Literal' && /string|number/.test(typeof expression.value)) {
    return { value: String(expression.value) };
  }
  if (expression?.type === 'TemplateLiteral' && !expression.expressions.length) {
    return { value: expression.quasis[0]?.value.cooked ?? '' };
  }
  return { value: '', isDynamic: true };
}

/** Reads JSX as markup. `openings` leads from each element back to its tag in the code. */
export function createJsxReader(file: string, code: string) {
  const locate = locator(code);
  const openings = new Map<Element, JSXOpeningElement>();
  const textOf = ({ start, end }: { start: number; end: number }) => code.slice(start, end);

  function readChild(child: JSXChild, block: object): Node[] {
    if (child.type === 'JSXText') return [{ nodeName: '#text', value: cleanText(textOf(child)) }];
    if (child.type === 'JSXElement') return [readElement(child, block)];
    if (child.type === 'JSXFragment')
      return child.children.flatMap((each) => readChild(each, block));
    // Astro's compiler has more kinds of children: comments, scripts and a doctype.
    if (!('expression' in child)) return [];
    const { expression } = child;
    if (expression.type === 'JSXEmptyExpression') return [];
    if (expression.type === 'Literal' && typeof expression.value === 'string') {
      return [{ nodeName: '#text', value: expression.value }];
    }
    const isSlot = /^(\w+\.)*children$/.test(textOf(expression));
    return [isSlot ? SLOT : EXPRESSION, ...read(expression)];
  }

  function readElement({ openingElement: opening, children }: JSXElement, block: object): Element {
    const tagName = textOf(opening.name);
    const locations: Record<string, Location> = {};
    const element: Element = {
      nodeName: tagName,
      tagName,
      attrs: [],
      childNodes: [],
      sourceCodeLocation: { ...locate(opening.start, opening.end), attrs: locations },
      file,
      block,
      isComponent: !/^[a-z][^.]*$/.test(tagName),
    };
    for (const attribute of opening.attributes) {
      if (attribute.type === 'JSXSpreadAttribute' || RAW_HTML.test(textOf(attribute.name))) {
        element.hasUnknownParts = true;
        continue;
      }
      const written = textOf(attribute.name);
      const name = Object.hasOwn(RENAMED, written) ? (RENAMED[written] ?? '') : written;
      element.attrs.push({ name, ...valueOf(attribute) });
      locations[name] = locate(attribute.start, attribute.end);
      element.childNodes.push(...read(attribute.value));
    }
    element.childNodes.push(...children.flatMap((child) => readChild(child, block)));
    openings.set(element, opening);
    return element;
  }

  /** The markup in any piece of the syntax tree. Each separate JSX expression is a block of its own. */
  function read(node: unknown): Node[] {
    return outermost<JSXElement | JSXFragment>(node, ['JSXElement', 'JSXFragment']).flatMap(
      (root) => readChild(root, {}),
    );
  }

  return { read, openings };
}
