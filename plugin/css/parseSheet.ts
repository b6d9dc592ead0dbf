// Reads a stylesheet's text into flat rules. The result does not depend on the page, so pages share it.
import postcss, { CssSyntaxError, type AtRule, type ChildNode, type Container } from 'postcss';
import { readSelector, resolveNesting, type Selector } from './selectors.ts';

export interface Position {
  line: number;
  column: number;
}

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

/** An at-rule around a rule, such as `@media print`. A layer is one too. */
export interface Condition {
  name: string;
  params: string;
}

export interface StyleRule extends Position {
  kind: 'rule';
  selectors: Selector[];
  declarations: Declaration[];
  /** Outermost first. */
  conditions: Condition[];
}

export interface Import extends Position {
  kind: 'import';
  url: string;
  conditions: Condition[];
}

/** Where a layer is named, which gives it its place among the others. */
export interface LayerMention {
  kind: 'layer';
  /** The last is the layer itself. */
  conditions: Condition[];
}

export type Item = StyleRule | Import | LayerMention;

export type Sheet = { items: Item[] } | { problem: string; at: Position };

/** What these hold are no style rules. */
const DEFINITIONS =
  /^(-\w+-)?(keyframes|font-[\w-]+|page|property|counter-style|position-try|view-transition|function|color-profile|viewport|charset)$/;

const IMPORT_URL = /^(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|"([^"]*)"|'([^']*)')/i;

const positionOf = ({ source }: ChildNode): Position => ({
  line: source?.start?.line ?? 1,
  column: source?.start?.column ?? 1,
});

function importOf(rule: AtRule): Import {
  const [written = '', ...urls] = IMPORT_URL.exec(rule.params) ?? [];
  const conditions: Condition[] = [];
  const media: string[] = [];
  for (const word of postcss.list.space(rule.params.slice(written.length))) {
    const [, name, params = ''] = /^(layer|supports)(?:\((.*)\))?$/is.exec(word) ?? [];
    if (!name) media.push(word);
    else if (name.toLowerCase() === 'layer') conditions.push({ name: 'layer', params });
    else conditions.push({ name: 'supports', params: `(${params})` });
  }
  if (media.length) conditions.push({ name: 'media', params: media.join(' ') });
  return { kind: 'import', url: urls.find(Boolean) ?? '', conditions, ...positionOf(rule) };
}

export function declarationOf({ prop, value, important }: postcss.Declaration): Declaration {
  const property = prop.startsWith('--') ? prop : prop.toLowerCase();
  return { property, value, isImportant: !!important };
}

/** `selectors` are those of the style rule that `parent` is, or lies in. */
function* itemsIn(
  parent: Container,
  conditions: Condition[],
  selectors?: Selector[],
): Generator<Item> {
  let rule: StyleRule | undefined;
  for (const node of parent.nodes ?? []) {
    if (node.type === 'comment') continue;
    if (node.type === 'decl') {
      if (selectors && !rule) {
        const at = positionOf(parent as ChildNode);
        yield (rule = { kind: 'rule', selectors, declarations: [], conditions, ...at });
      }
      rule?.declarations.push(declarationOf(node));
      continue;
    }
    // Declarations after a nested rule come after it in the cascade too.
    rule = undefined;
    if (node.type === 'atrule') yield* itemsOfAtRule(node, conditions, selectors);
    else {
      const texts = node.selectors.map((text) =>
        selectors ? resolveNesting(text, selectors) : text,
      );
      yield* itemsIn(node, conditions, texts.map(readSelector));
    }
  }
}

function* itemsOfAtRule(node: AtRule, outer: Condition[], selectors?: Selector[]): Generator<Item> {
  const name = node.name.toLowerCase();
  if (name === 'import') return yield importOf(node);
  if (DEFINITIONS.test(name)) return;
  const conditions = [...outer, { name, params: node.params }];
  if (name === 'layer' && node.nodes) yield { kind: 'layer', conditions };
  else if (name === 'layer') {
    for (const params of postcss.list.comma(node.params))
      yield { kind: 'layer', conditions: [...outer, { name, params }] };
  }
  yield* itemsIn(node, conditions, selectors);
}

export function parseSheet(text: string): Sheet {
  try {
    // Left to itself, PostCSS opens the source map that a comment names.
    return { items: [...itemsIn(postcss.parse(text, { map: { prev: false } }), [])] };
  } catch (error) {
    if (!(error instanceof CssSyntaxError))
      return { problem: (error as Error).message, at: { line: 1, column: 1 } };
    return { problem: error.reason, at: { line: error.line ?? 1, column: error.column ?? 1 } };
  }
}

/** The declarations of a `style` attribute. None if it does not parse. */
export function parseStyleAttribute(text: string): Declaration[] {
  const sheet = parseSheet(`a{${text}}`);
  const [rule] = 'items' in sheet ? sheet.items : [];
  return rule?.kind === 'rule' ? rule.declarations : [];
}
