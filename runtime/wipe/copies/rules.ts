// What the page's selectors name, and how they are made to match in a copy.
import { loop } from '../../core/loop.ts';
import { shared } from '../../core/shared.ts';
import { STATES, TOKEN, twinned } from './tokens.ts';

/** Rules are read this many at a time, between frames. */
const SLICE = 500;

type Rule = CSSStyleSheet &
  Partial<
    Pick<CSSStyleRule & CSSImportRule, 'selectorText' | 'style' | 'styleSheet' | 'layerName'>
  > &
  Partial<Pick<CSSLayerStatementRule, 'nameList'>>;

/** For each token, the rules of one sheet that have it and do not yet match twins by it. */
type Index = Map<string, CSSStyleRule[]>;

interface Rules {
  /** The sheets and rules that have been met, each with the number of rules that it held. */
  lengths: WeakMap<object, number>;
  unread: Rule[];
  /** An index lives only as long as its sheet does, so a sheet that has left the page is freed. */
  indexBySheet: WeakMap<object, Index>;
  indexes: Set<WeakRef<Index>>;
  firstLayer?: string;
  /** The tokens that twins stand in for. */
  twinned: Set<string>;
  /** Whether the sheets that the page started with have been read. */
  isRead?: boolean;
  /** Whether any sheet is from another origin. */
  isPartial?: boolean;
}

export const createRules = (): Rules => ({
  lengths: new WeakMap(),
  unread: [],
  indexBySheet: new WeakMap(),
  indexes: new Set(),
  twinned: new Set(STATES),
});

export const rules = /* @__PURE__ */ shared('wipe.rules.2', createRules);

function rulesIn(parent: Rule): ArrayLike<Rule> & Iterable<Rule> {
  try {
    return ((parent.styleSheet ?? parent).cssRules as never) ?? [];
  } catch {
    // Nearly every site has a sheet from a font service, which styles nothing.
    rules.isPartial ||= !/font|typekit/.test(`${parent.href}`);
    return [];
  }
}

/** Has a sheet or a rule read if it is new or has gained rules, but not in this frame. */
export function note(rule: Rule): void {
  const { length } = rulesIn(rule);
  if (rules.lengths.get(rule) === length) return;
  rules.lengths.set(rule, length);
  if (rules.unread.push(rule) === 1) setTimeout(readSlice);
}

/** For each sheet in which a token has been met, the rules that still wait to match twins by it. */
export function rulesNaming(token: string): CSSStyleRule[][] {
  const lists = [];
  for (const reference of rules.indexes) {
    const index = reference.deref();
    const list = index?.get(token);
    if (list) lists.push(list);
    if (!index) rules.indexes.delete(reference);
  }
  return lists;
}

function addToIndex(rule: CSSStyleRule) {
  const { selectorText, style, parentStyleSheet: sheet } = rule;
  if (!selectorText || !sheet) return;
  let index = rules.indexBySheet.get(sheet);
  if (!index) {
    rules.indexBySheet.set(sheet, (index = new Map()));
    rules.indexes.add(new WeakRef(index));
  }
  // Any value may name an attribute, also that of a custom property.
  const attributes =
    style.cssText
      .match(/attr\([\w-]+/g)
      ?.join()
      .replaceAll('attr(', '[') ?? '';
  for (const token of `${selectorText} ${attributes}`.match(TOKEN) ?? []) {
    if (!index.get(token)?.push(rule)) index.set(token, [rule]);
  }
}

const layerOf = (rule: Rule) =>
  rule instanceof CSSLayerBlockRule ? rule.name : (rule.nameList?.[0] ?? rule.layerName ?? '');

/** Has the rules with a token, such as `:hover` or `#menu`, also match twins that name it as a state. */
export function twinToken(token: string): boolean {
  rules.twinned.add(token);
  const lists = rulesNaming(token);
  for (const rule of new Set(lists.flatMap((list) => list.splice(0)))) {
    rule.selectorText = rule.selectorText.replace(TOKEN, (each) =>
      each === token ? twinned(token) : each,
    );
  }
  return lists.length > 0;
}

/** Reads one slice of the rules that wait, and sees to the next. */
export function readSlice(): void {
  const { unread } = rules;
  let count = 0;
  for (let rule; count < SLICE && (rule = unread[count]); count++) {
    for (const inner of rulesIn(rule)) note(inner);
    addToIndex(rule as unknown as CSSStyleRule);
    rules.firstLayer ||= layerOf(rule);
  }
  unread.splice(0, count);
  rules.twinned.forEach(twinToken);
  if (unread.length) setTimeout(readSlice);
  else if (count || !rules.isRead) {
    rules.isRead = true;
    loop.invalidate();
  }
}
