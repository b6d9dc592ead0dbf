// A page may be a template that a server has yet to render, as Jinja, Twig, ERB or PHP do.
import { isElement, type Element, type Location, type Node } from '../scan/markup.ts';

/** A tag's inside. It is bounded, and ends at what it cannot hold, so a stray opener hides nothing. */
const inside = (barred: string) => `(?:(?!${barred})[^]){0,10000}?`;
const braces = (open: string, close: string) => `${open}${inside(`${open}|<[a-z/!]`)}${close}`;
const SERVER_TAG = new RegExp(
  [
    braces('\\{%', '%\\}'),
    braces('\\{#\\s', '#\\}'),
    braces('\\{\\{', '\\}\\}\\}?'),
    braces('\\{!!', '!!\\}'),
    `<%${inside('<%|</script')}%>`,
    `<\\?(?!xml)${inside('<\\?|</script')}\\?>`,
  ].join('|'),
  'gi',
);
/** In text, `{{ … }}` may be prose. Not so where it opens or closes a block, or includes a file. */
const PROSE = /^\{\{(?![-~\s]*([#/>^]|(if|else|end|range|with|block|template|partial)\b))/;
const SAMPLE = /<(\/?)(?:code|pre|kbd|samp)[\s>]/gi;

/**
 * The source with its server-side tags blanked, so that their quotes and brackets do not mislead
 * the parser. Every offset, line and column stays.
 */
export function maskServerTags(source: string): string {
  if (!/\{[{%#!]|<[%?]/.test(source)) return source;
  let from = 0;
  let isInTag = false;
  let isInSample = false;
  return source.replace(SERVER_TAG, (tag, offset: number) => {
    const before = source.slice(from, offset);
    const [opened, closed] = [before.lastIndexOf('<'), before.lastIndexOf('>')];
    from = offset + tag.length;
    if (opened !== closed) isInTag = opened > closed;
    for (const [, slash] of before.matchAll(SAMPLE)) isInSample = !slash;
    if (!isInTag && tag[0] === '{' && (isInSample || PROSE.test(tag))) return tag;
    // As an unquoted value, or as a name such as <h{{ level }}>, it has to stay one word.
    const isWord = isInTag && /(=|<\/?h?)$/i.test(before.slice(-3));
    return tag.replace(/[^\r\n]/g, isWord ? 'x' : ' ');
  });
}

/** Marks what a masked tag makes unknowable in a node, as an expression does in a component. */
export function serverTagMarker(source: string, masked: string) {
  const isMasked = ({ startOffset, endOffset }: Pick<Location, 'startOffset' | 'endOffset'>) =>
    source.slice(startOffset, endOffset) !== masked.slice(startOffset, endOffset);

  return (node: Node, location: Location): void => {
    if (!isMasked(location)) return;
    if (!isElement(node)) {
      const { parentNode } = node as { parentNode?: Element };
      if (
        parentNode &&
        node.nodeName === '#text' &&
        !/^(script|style|title)$/.test(parentNode.tagName)
      )
        parentNode.hasUnknownParts = true;
      return;
    }
    let startOffset = location.startOffset;
    for (const attribute of node.attrs) {
      const place = location.attrs?.[attribute.name];
      if (!place) continue;
      if (isMasked(place)) Object.assign(attribute, { value: '', isDynamic: true });
      node.hasUnknownParts ||= isMasked({ startOffset, endOffset: place.startOffset });
      startOffset = place.endOffset;
    }
    node.hasUnknownParts ||= isMasked({ startOffset, endOffset: location.endOffset });
  };
}

const IN_TEXT = /[{}]|\[[%[]|<[%#@]|(^|\s)(@[a-z(]|#[a-z]+\s*\()|\$!?[a-z]+\./i;
const IN_VALUE = /\{[{%#$!/]|[$#@*]\{|\[[%[]|^@[a-z(]/i;

/**
 * Whether a node's own text or attributes could be a tag of any template language. It errs towards
 * yes, which costs nothing: the browser makes the copies that the build leaves out.
 */
export function mayHoldServerTag(node: Node): boolean {
  const isText = (child: Node) => !isElement(child) && IN_TEXT.test(child.value ?? '');
  if (!isElement(node) || /^(script|style)$/.test(node.tagName)) return false;
  return (
    node.childNodes.some(isText) ||
    node.attrs.some(({ name, value }) => /^th:|^@[a-z]+\(/.test(name) || IN_VALUE.test(value))
  );
}
