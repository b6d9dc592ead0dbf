// How a heading reads: its text, in those of its tags that belong to the wording.
import type { Tree } from './label.ts';
import { MAX_TITLE } from './outline.ts';

/** No attribute is kept, so no id is repeated and nothing of the author's runs twice. */
export type Phrase = string | { tag: string; children: Phrase[] };

const KEPT = /^(code|kbd|samp|var|em|strong|i|b|u|s|del|ins|mark|cite|dfn|q|sub|sup)$/;
/** Among these are a formula's source, and the pronunciation over a word. */
const UNREAD = /^(script|style|annotation(-xml)?|mphantom|rt|rp)$/;
/** The tags around the second and third children of MathML's scripts. */
const SCRIPTS = new Map([
  ['msup', ['sup']],
  ['msub', ['sub']],
  ['msubsup', ['sub', 'sup']],
  ['munderover', ['sub', 'sup']],
]);

export const textOfPhrases = (phrases: Phrase[]): string =>
  phrases.map((each) => (typeof each === 'string' ? each : textOfPhrases(each.children))).join('');

function withoutEndSpace(phrases: Phrase[]): Phrase[] {
  const last = phrases.at(-1);
  if (!last) return phrases;
  const before = phrases.slice(0, -1);
  if (typeof last === 'string') return last === ' ' ? before : [...before, last.trimEnd()];
  const children = withoutEndSpace(last.children);
  return children.length ? [...before, { ...last, children }] : before;
}

/** On one line and cut to a link's length, as `titleFrom` does for plain text. */
export function phrasesIn<Node>(
  heading: Node,
  tree: Tree<Node>,
  isLeftOut: (element: Node, parent: Node) => boolean,
): Phrase[] {
  let room = MAX_TITLE;
  let last = '';

  function write(raw: string): Phrase[] {
    // MathML has unseen operators, as between a function's name and its argument.
    const line = raw.replace(/[\u2061-\u2064]/g, '').replace(/\s+/g, ' ');
    const text = /(^| )$/.test(last) ? line.trimStart() : line;
    const characters = [...text].slice(0, room);
    if (!characters.length) return [];
    room -= characters.length;
    last = characters.join('');
    return [last];
  }

  /** Letters in a formula are joined, but a function's name stands apart, as in "n log n". */
  function writeSymbol(element: Node): Phrase[] {
    const symbol = [...tree.childrenOf(element)].map(tree.textOf).join('').trim();
    const isApart = /[a-z]{2}\|[a-z]|\w\|[a-z]{2}/i.test(`${last}|${symbol}`);
    return write(isApart ? ` ${symbol}` : symbol);
  }

  const wrap = (tag: string | undefined, children: Phrase[]): Phrase[] =>
    tag && children.length ? [{ tag, children }] : children;

  const elementsIn = (element: Node) =>
    [...tree.childrenOf(element)].filter((child) => tree.textOf(child) === undefined);

  /** On one line, several terms need brackets to stay under a root or on their side of a fraction. */
  const readTerms = (element: Node) =>
    elementsIn(element).length > 1 && /^(mrow|msqrt)$/.test(tree.nameOf(element))
      ? [...write('('), ...readChildren(element), ...write(')')]
      : readChildren(element);

  function readContent(element: Node): Phrase[] {
    const name = tree.nameOf(element);
    const scripts = SCRIPTS.get(name);
    if (name === 'br' || name === 'mspace') return write(' ');
    if (name === 'mi' || name === 'mn') return writeSymbol(element);
    if (name === 'msqrt') return [...write('√'), ...readTerms(element)];
    if (scripts)
      return elementsIn(element).flatMap((part, at) => wrap(scripts[at - 1], readContent(part)));
    if (name !== 'mfrac') return wrap(KEPT.exec(name)?.[0], readChildren(element));
    return elementsIn(element).flatMap((part, at) => [
      ...write(at ? '/' : ''),
      ...(tree.nameOf(part) === 'mrow' ? readTerms(part) : readContent(part)),
    ]);
  }

  /** A typeset formula is hidden from screen readers in favour of its MathML, and may come without that. */
  const isRepeat = (element: Node, parent: Node) =>
    tree.attributeOf(element, 'aria-hidden') === 'true' &&
    !(tree.attributeOf(parent, 'class') === 'katex' && elementsIn(parent).length === 1);

  function readChildren(parent: Node): Phrase[] {
    const isInFormula = /^(math|semantics|mrow|msqrt)$/.test(tree.nameOf(parent));
    const nodes = isInFormula ? elementsIn(parent) : [...tree.childrenOf(parent)];
    return nodes.flatMap((node) => {
      const text = tree.textOf(node);
      if (text !== undefined) return write(text);
      const isUnread = !room || UNREAD.test(tree.nameOf(node)) || isRepeat(node, parent);
      return isUnread || isLeftOut(node, parent) ? [] : readContent(node);
    });
  }

  return withoutEndSpace(readChildren(heading));
}
