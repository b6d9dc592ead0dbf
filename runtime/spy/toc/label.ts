// A heading is read by the same rules in the build and in the browser, each with its own tree.
import { LABEL } from '../../attributes.ts';
import { MAX_TITLE, titleFrom, type Label } from './outline.ts';
import { phrasesIn, textOfPhrases, type Phrase } from './phrases.ts';

export interface Tree<Node> {
  /** Undefined for an element. */
  textOf(node: Node): string | undefined;
  nameOf(element: Node): string;
  attributeOf(element: Node, name: string): string | null | undefined;
  childrenOf(element: Node): Iterable<Node>;
}

const WORD = /[\p{L}\p{N}\p{Sc}]/u;
const MARK_CLASS = /anchor|permalink|(head(er|ing)|hash|self)[-_]?link/i;
const SCREEN_READER_CLASS = /sr-only|visually-?hidden|screen-reader/i;
/** These fonts draw a word as a picture. */
const ICON_CLASS = /material-(icons|symbols)/i;
const FOOTNOTE = /^\W*\d+\W*$/;
const MARK_WORDS = /^\W*((perma(nent )?|direct |copy |anchor )?link|anchor)( (to|for) .*)?\W*$/i;

/** The text in an element, but for what `isLeftOut`. */
export function textIn<Node>(
  element: Node,
  tree: Tree<Node>,
  isLeftOut?: (element: Node, parent: Node) => boolean,
): string {
  let text = '';
  for (const node of tree.childrenOf(element)) {
    if (text.length > MAX_TITLE * 10) break;
    const own = tree.textOf(node);
    if (own !== undefined) text += own;
    else if (tree.nameOf(node) === 'br') text += ' ';
    else if (
      !/^(script|style)$/.test(tree.nameOf(node)) &&
      tree.attributeOf(node, 'aria-hidden') !== 'true' &&
      !isLeftOut?.(node, element)
    )
      text += textIn(node, tree, isLeftOut);
  }
  return text;
}

/** Its `text` and `whole` make ids, which people link to, so the rules for those two are fixed. */
export interface HeadingLabel extends Label {
  /** What a reader is shown. */
  phrases: Phrase[];
}

/** A heading's words, without what generators add to it: a "¶" or "Permalink", an icon, a footnote's number. */
export function labelOf<Node>(heading: Node, tree: Tree<Node>): HeadingLabel {
  const valueOf = (element: Node, name: string) => tree.attributeOf(element, name) ?? '';
  const holds = (element: Node, name: string) =>
    [...tree.childrenOf(element)].some(
      (child) => tree.textOf(child) === undefined && tree.nameOf(child) === name,
    );
  const isHidden = (element: Node) =>
    /^(title|desc|noscript)$/.test(tree.nameOf(element)) ||
    typeof tree.attributeOf(element, 'hidden') === 'string';
  const isIcon = (element: Node) => ICON_CLASS.test(valueOf(element, 'class'));
  const isUnseen = (element: Node) =>
    isHidden(element) || isIcon(element) || SCREEN_READER_CLASS.test(valueOf(element, 'class'));

  function isMark(element: Node, parent: Node): boolean {
    const hash = valueOf(element, 'href').split('#')[1];
    const isLink = hash !== undefined;
    const isControl =
      tree.nameOf(element) === 'button' || MARK_CLASS.test(valueOf(element, 'class'));
    if (!isLink && !isControl) return false;
    const seen = isUnseen(element) ? '' : textIn(element, tree, isUnseen).trim();
    if (!WORD.test(seen)) return !holds(element, 'code') && tree.nameOf(parent) !== 'code';
    if (isLink && (tree.nameOf(parent) === 'sup' || holds(element, 'sup')) && FOOTNOTE.test(seen))
      return true;
    return (isControl || hash === valueOf(heading, 'id')) && MARK_WORDS.test(seen);
  }

  const whole = titleFrom(textIn(heading, tree));
  const isLeftOut = (element: Node, parent: Node) => isHidden(element) || isMark(element, parent);
  // With nothing else in the heading, what looked like a mark is its label.
  const text = titleFrom(textIn(heading, tree, isLeftOut)) || whole;
  const phrases = phrasesIn(
    heading,
    tree,
    (each, parent) => isIcon(each) || isLeftOut(each, parent),
  );
  return { text, whole, phrases: text && phrases.length ? phrases : [text] };
}

export interface EntryLabel extends HeadingLabel {
  /** The text that the contents show. The id comes from the heading's own words, if it has any. */
  entry: string;
}

export function entryLabelOf<Node>(heading: Node, tree: Tree<Node>): EntryLabel {
  const { text, whole, phrases: own } = labelOf(heading, tree);
  const given = titleFrom(tree.attributeOf(heading, LABEL) ?? '');
  const phrases = given ? [given] : own;
  return { text: text || given, whole: whole || given, phrases, entry: textOfPhrases(phrases) };
}
