// Whether a selector matches an element, where some of the answer is only known in the browser.
import { compile } from 'css-select';
import { SelectorType } from 'css-what';
import { adapter } from '../html/select.ts';
import { valueOf, wordsOf, type Element, type Node } from '../scan/markup.ts';
import { innerOf, type Token } from './selectors.ts';

export type Test = (element: Element) => boolean;

/**
 * What is assumed of a token: that it holds, that it fails, that it does whichever lets the selector
 * match, or whichever keeps it from that. With no answer it is looked up.
 */
export type Assumption = boolean | 'helps' | 'hinders' | undefined;

/** The pseudo-classes that the markup answers. */
const STRUCTURAL = /^(root|empty|(first|last|only)-(child|of-type)|nth-(last-)?(child|of-type))$/;

/** Those that hold for nothing that we ask about: in a shadow tree or the top layer, or in one engine's controls. */
const FOREIGN = /^(host|modal|popover-open|fullscreen|-\w+-(?!focusring|any-link).*)$/;

const ALWAYS: Token = { type: SelectorType.Universal, namespace: null };
const NEVER: Token = { type: SelectorType.Pseudo, name: 'not', data: [[ALWAYS]] };

/** The name of a pseudo-class that only the browser can answer, such as `hover`. */
export function stateOf(token: Token): string | undefined {
  if (token.type !== SelectorType.Pseudo || innerOf(token).length) return;
  return STRUCTURAL.test(token.name) ? undefined : token.name;
}

function assumed(
  tokens: Token[],
  assume: (token: Token) => Assumption,
  isNegated: boolean,
): Token[] {
  return tokens.map((token) => {
    const inner = innerOf(token);
    if (token.type === SelectorType.Pseudo && FOREIGN.test(token.name)) return NEVER;
    if (token.type === SelectorType.Pseudo && inner.length) {
      const negates = isNegated !== (token.name === 'not');
      return { ...token, data: inner.map((each) => assumed(each, assume, negates)) };
    }
    const answer = assume(token);
    if (answer === undefined) return token;
    const holds = typeof answer === 'boolean' ? answer : (answer === 'helps') !== isNegated;
    return holds ? ALWAYS : NEVER;
  });
}

/** Undefined for a selector that css-select does not know. Elements may change between calls. */
export function testFor(tokens: Token[], assume: (token: Token) => Assumption): Test | undefined {
  try {
    const options = { adapter, relativeSelector: false, cacheResults: false };
    return compile<Node, Element>([assumed(tokens, assume, false)], options);
  } catch {
    return undefined;
  }
}

/** What a selector's `key` can be, for it to match this element. */
export function keysOf(element: Element): string[] {
  const id = valueOf(element, 'id');
  const classes = wordsOf(element, 'class').map((name) => `.${name}`);
  return [element.tagName.toLowerCase(), ...classes, ...(id ? [`#${id}`] : [])];
}
