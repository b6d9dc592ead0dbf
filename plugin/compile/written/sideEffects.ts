// The copies are always in the page, so a rule that looks for them, or counts from the end, could be misled.
import { isTraversal, SelectorType } from 'css-what';
import { VARIANT } from '../../../runtime/attributes.ts';
import { stateOf, testFor, type Assumption } from '../../css/matching.ts';
import { attributeOf, everyToken, subjectOf, type Token } from '../../css/selectors.ts';
import { isElement, type Element } from '../../scan/markup.ts';
import type { Page } from '../page.ts';
import { Declined } from '../reason.ts';

const LOOKS_AHEAD = /:(has|(nth-)?(last|only)-(child|of-type))/i;

const looksAhead = (token: Token) =>
  token.type === SelectorType.Pseudo && LOOKS_AHEAD.test(`:${token.name}`);

/** The selector up to each compound in it that looks ahead. */
function prefixesOf(tokens: Token[]): Token[][] {
  return tokens
    .map((_, index) => tokens.slice(0, index + 1))
    .filter(({ length }) => length === tokens.length || isTraversal(tokens[length] as Token))
    .filter((prefix) => everyToken(subjectOf(prefix)).some(looksAhead));
}

/** Runs a step with these as the last children of `<body>`, but for the script that every page gets. */
export function withAppended<Result>(body: Element, added: Element[], step: () => Result): Result {
  const { childNodes } = body;
  const script = { nodeName: 'script', tagName: 'script', attrs: [], childNodes: [] };
  const appended: Element[] = [...added, script];
  for (const each of appended) each.parentNode = body;
  body.childNodes = [...childNodes, ...appended];
  try {
    return step();
  } finally {
    body.childNodes = childNodes;
  }
}

/** Checks that no rule would apply otherwise to the author's own elements once these windows are there. */
export function checkSideEffects({ root, body, styles, varies }: Page, windows: Element[]): void {
  const outermost = [root, body, ...body.childNodes.filter(isElement)];

  function answers(tokens: Token[], elements: Element[], added: Element[], worn: Assumption) {
    const isWorn = (token: Token) => attributeOf(token) === VARIANT || varies(token, tokens);
    const test = testFor(tokens, (token) =>
      stateOf(token) ? false : isWorn(token) ? worn : undefined,
    );
    return withAppended(body, added, () => elements.map((element) => test?.(element)).join());
  }

  const differs = (tokens: Token[]) =>
    answers(tokens, outermost, windows, undefined) !== answers(tokens, outermost, [], undefined) ||
    // The original may wear any variant, while there is always a copy in each.
    answers(tokens, [root, body], windows, undefined) !==
      answers(tokens, [root, body], [], 'hinders');

  for (const { selectors, place } of styles.rules) {
    const misled = selectors.find(
      ({ text, tokens = [] }) => LOOKS_AHEAD.test(text) && prefixesOf(tokens).some(differs),
    );
    if (!misled) continue;
    const message = `The rule for ${JSON.stringify(misled.text)} would be misled by the copies.`;
    throw new Declined('rule', place, message);
  }
}
