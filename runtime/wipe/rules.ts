// What the page's selectors name, and how they are made to match in a copy.
import { STATE } from '../attributes.ts';
import { loop } from '../core/loop.ts';
import { shared } from '../core/shared.ts';

/** What an inert twin cannot be. */
export const STATES = [':hover', ':active', ':focus', ':focus-within', ':focus-visible'];

/** A string, a pseudo-element with its states, or a name with the marks before it: `#id`, `[attribute`. */
const TOKEN = /"[^"]*"|::[\w:-]+|[:#.[]?(\\[\da-f]+ |\\.|[\w-]|[^ -~])+/g;
/** Rules are read this many at a time, between frames. */
const SLICE = 500;

type Rule = CSSStyleSheet &
  Partial<Pick<CSSStyleRule & CSSImportRule, 'selectorText' | 'style' | 'styleSheet'>>;

interface Rules {
  /** The sheets and rules that have been met, each with the number of rules that it held. */
  lengths: WeakMap<object, number>;
  unread: Rule[];
  /** For each token, the rules that have it and do not yet match twins by it. */
  naming: Map<string, Rule[]>;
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
  naming: new Map(),
  twinned: new Set(STATES),
});

export const rules = /* @__PURE__ */ shared('wipe.rules', createRules);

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

/** Has the rules with a token, such as `:hover` or `#menu`, also match twins that name it as a state. */
export function twinToken(token: string): boolean {
  rules.twinned.add(token);
  for (const rule of new Set(rules.naming.get(token)?.splice(0))) {
    // This keeps the rule's place and its specificity.
    rule.selectorText = rule.selectorText?.replace(TOKEN, (each) =>
      each === token ? `:is(${token},:where([${STATE}~="${token}"]))` : each,
    );
  }
  return rules.naming.has(token);
}

/** Reads one slice of the rules that wait, and sees to the next. */
export function readSlice(): void {
  const { unread, naming } = rules;
  let count = 0;
  for (let rule; count < SLICE && (rule = unread[count]); count++) {
    for (const inner of rulesIn(rule)) note(inner);
    // `content` may name an attribute.
    for (const token of `${rule.selectorText} ${rule.style?.content}`
      .replaceAll('attr(', '[')
      .match(TOKEN) ?? []) {
      if (!naming.get(token)?.push(rule)) naming.set(token, [rule]);
    }
  }
  unread.splice(0, count);
  rules.twinned.forEach(twinToken);
  if (unread.length) setTimeout(readSlice);
  else if (count || !rules.isRead) {
    rules.isRead = true;
    loop.invalidate();
  }
}
