import { Tokenizer, type Token } from 'parse5';
import type { Element } from '../scan/markup.ts';

const ignore = () => {};

/** A start tag as an element with nothing in it. Its offsets count from the tag's start. */
export function readTag(source: string): Element {
  const element: Element = { nodeName: '', tagName: '', attrs: [], childNodes: [] };
  const onStartTag = ({ tagName, attrs, location }: Token.TagToken) => {
    const sourceCodeLocation = location && { ...location, startTag: location };
    Object.assign(element, { nodeName: tagName, tagName, attrs, sourceCodeLocation });
  };
  new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag,
      onEndTag: ignore,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  ).write(source, true);
  return element;
}

const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g;
const LONG = 256;

/** A start tag without the bulk that says nothing of layout, such as a data URL or an island's props. */
export function abridge(source: string): string {
  if (source.length < LONG) return source;
  return source.replace(ATTRIBUTE, (whole, name: string) => {
    if (whole.length < LONG || /^(class$|data-midday)/i.test(name)) return whole;
    return /^style$/i.test(name) ? whole.replace(/url\([^)]*\)/g, '') : `${name}="long"`;
  });
}
