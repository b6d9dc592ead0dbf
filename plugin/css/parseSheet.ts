// Reads a stylesheet's text into flat rules. The result does not depend on the page, so pages share it.
import {
  isWellFormed,
  mayBeUnknown,
  outlineOf,
  readSelector,
  resolveNesting,
  type Selector,
} from './selectors.ts';
import {
  MAX_NESTING,
  split,
  statementsOf,
  TooDeep,
  withoutComments,
  wordsIn,
  type Statement,
} from './syntax.ts';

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

export interface Sheet {
  items: Item[];
  /** The length of its text. */
  size: number;
  /** Where it passes a limit on nesting. It then has no items. */
  tooDeep?: Position & { message: string };
}

/** Each level of nested lists multiplies a selector's length. This bounds that, for a whole sheet. */
const maxUnfolded = (size: number) => 100_000 + 10 * size;

/** The at-rules that hold style rules. A browser passes over one that it does not know. */
const GROUPS = /^(media|supports|container|layer|scope|starting-style|-moz-document)$/;

const IMPORT_URL = /^(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|"([^"]*)"|'([^']*)')/i;

function importOf(params: string): Pick<Import, 'url' | 'conditions'> {
  const [written = '', ...urls] = IMPORT_URL.exec(params) ?? [];
  const conditions: Condition[] = [];
  const media: string[] = [];
  for (const word of wordsIn(params.slice(written.length))) {
    const [, name, inner = ''] = /^(layer|supports)(?:\((.*)\))?$/is.exec(word) ?? [];
    if (!name) media.push(word);
    else if (name.toLowerCase() === 'layer') conditions.push({ name: 'layer', params: inner });
    else conditions.push({ name: 'supports', params: `(${inner})` });
  }
  if (media.length) conditions.push({ name: 'media', params: media.join(' ') });
  return { url: urls.find(Boolean) ?? '', conditions };
}

/** Undefined for what no browser of today takes: `*display`, `\9`, `!ie`, or two with no semicolon between. */
function declarationOf(text: string): Declaration | undefined {
  const [start, name = ''] = /^([\w\x80-\uffff-]+)\s*:\s*/.exec(text) ?? [];
  if (!start) return;
  const important = /!\s*important$/i.exec(text);
  const value = text.slice(start.length, important?.index).trimEnd();
  const isImportant = !!important;
  if (name.startsWith('--')) return { property: name, value, isImportant };
  const runsOn = /[:!]/.test(value) && split(value, ':!').length > 1;
  if (value && !runsOn && !/\\[09]\/?$/.test(value))
    return { property: name.toLowerCase(), value, isImportant };
}

function atRuleOf(head: string): Condition {
  const [start = '', name = ''] = /^@([\w-]*)\s*/.exec(head) ?? [];
  return { name: name.toLowerCase(), params: head.slice(start.length) };
}

/** The result takes offsets in rising order. */
function locatorFor(text: string): (offset: number) => Position {
  let [line, start, end] = [1, 0, text.indexOf('\n')];
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    return { line, column: offset - start + 1 };
  };
}

function depthOf(outline: string): number {
  let [depth, deepest] = [0, 0];
  for (const bracket of outline.match(/[()]/g) ?? [])
    deepest = Math.max(deepest, (depth += bracket === '(' ? 1 : -1));
  return deepest;
}

/** The style rule that a statement lies in. */
type Parent = Pick<StyleRule, 'selectors' | 'line' | 'column'>;

function itemsOf(text: string): Item[] {
  const items: Item[] = [];
  const positionAt = locatorFor(text);
  let room = maxUnfolded(text.length);
  let takesImports = true;

  /** Undefined if a browser drops the rule, which one bad selector is enough for. */
  function selectorsOf({ head, offset }: Statement, parents?: string[]): Selector[] | undefined {
    const selectors: Selector[] = [];
    for (const own of head.includes(',') ? split(head, ',') : [head]) {
      const outline = outlineOf(own);
      if (depthOf(outline) > MAX_NESTING)
        throw new TooDeep(offset, `This selector is nested more than ${MAX_NESTING} deep.`);
      const isSound = isWellFormed(outline);
      // These two forgive a bad selector inside them.
      if ((!isSound && !/:(is|where)\(/i.test(own)) || (!parents && /^[>+~]/.test(own))) return;
      if (parents) room -= parents.join().length * Math.max(own.split('&').length - 1, 1);
      if (room < 0)
        throw new TooDeep(offset, 'Nested selector lists come to over ten times the sheet here.');
      const whole = parents ? resolveNesting(own, parents) : own;
      selectors.push(isSound ? readSelector(whole) : { text: whole });
    }
    return selectors;
  }

  function addRule(statement: Statement, outer: Condition[], parent?: Parent) {
    // `&` cannot stand for a pseudo-element.
    const parents =
      parent?.selectors.flatMap((each) => (each.pseudoElement ? [] : each.text)) ??
      (outer.some(({ name }) => name === 'scope') ? [':where(:scope)'] : undefined);
    const selectors = parents?.length === 0 ? undefined : selectorsOf(statement, parents);
    if (!selectors) return;
    takesImports = false;
    // The whole list counts only in a browser that knows all of it.
    const doubts = selectors.length > 1 ? selectors.filter((each) => mayBeUnknown(each.text)) : [];
    const params = doubts.map((each) => `selector(${each.text})`).join(' and ');
    const conditions = params ? [...outer, { name: 'supports', params }] : outer;
    addAll(statement.block ?? [], conditions, { selectors, ...positionAt(statement.offset) });
  }

  function addAtRule({ head, block, offset }: Statement, outer: Condition[], parent?: Parent) {
    const { name, params } = atRuleOf(head);
    if (block) {
      takesImports = false;
      if (!GROUPS.test(name)) return;
      const conditions = [...outer, { name, params }];
      if (name === 'layer') items.push({ kind: 'layer', conditions });
      addAll(block, conditions, parent);
    } else if (name === 'import' && takesImports) {
      items.push({ kind: 'import', ...importOf(params), ...positionAt(offset) });
    } else if (name === 'layer') {
      takesImports &&= items.at(-1)?.kind !== 'import';
      for (const each of split(params, ','))
        items.push({ kind: 'layer', conditions: [...outer, { name, params: each }] });
    }
  }

  function addAll(statements: Statement[], conditions: Condition[], parent?: Parent) {
    let declarations: Declaration[] = [];
    for (const statement of statements) {
      if (statement.head[0] === '@') addAtRule(statement, conditions, parent);
      else if (statement.block) addRule(statement, conditions, parent);
      // Declarations after a nested rule come after it in the cascade too.
      if (statement.block) declarations = [];
      const declaration = parent && !statement.block && declarationOf(statement.head);
      if (!declaration) continue;
      if (!declarations.length) {
        const { selectors, line, column } = parent;
        items.push({ kind: 'rule', selectors, declarations, conditions, line, column });
      }
      declarations.push(declaration);
    }
  }

  addAll(statementsOf(text), []);
  return items;
}

export function parseSheet(text: string): Sheet {
  const size = text.length;
  try {
    return { items: itemsOf(text), size };
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    const { message, offset } = error;
    return { items: [], size, tooDeep: { message, ...locatorFor(text)(offset) } };
  }
}

/** The declarations of a `style` attribute. */
export const parseStyleAttribute = (text: string): Declaration[] =>
  split(withoutComments(text), ';').flatMap((each) => declarationOf(each) ?? []);
