import { has, isElement, valueOf } from '../scan/markup.ts';
import type { Document } from './parse.ts';

/** In a template that extends another, what stands outside every block is dropped, or an error. */
const CLOSING = /((<\/body\s*>\s*)?<\/html\s*>|<\/body\s*>|\{%[-+~\s]*endblock[^%]*%\})\s*$/i;

function closingOfBody({ source, body, cutAt }: Document): number {
  const closing = CLOSING.exec(source.slice(-200));
  return (
    body?.sourceCodeLocation?.endTag?.startOffset ??
    cutAt ??
    source.length - (closing?.[0].length ?? 0)
  );
}

/** Where a tag becomes the last thing in `<body>`, or comes as close to that as is safe. */
export function endOfBody(document: Document): number {
  // Backwards, since the start of one may lie in another. A tag may also be what ends one.
  return document.enclosures.reduceRight(
    (at, { start, end }) => (start < at && at <= end ? start : at),
    closingOfBody(document),
  );
}

/** The end tags that the author left to `</body>`. What follows them at `endOfBody` is a child of `<body>`. */
export function missingEndTags(document: Document): string {
  const { cutAt, isLeftOpen } = document;
  if (isLeftOpen || cutAt !== undefined || endOfBody(document) !== closingOfBody(document))
    return '';
  const tags = document.unclosed
    .map(({ tagName }) => `</${tagName}>`)
    .toReversed()
    .join('');
  return /^[ -~]*$/.test(tags) ? tags : '';
}

/** Where a tag becomes the last thing in `<head>`. Undefined if the source does not show where that ends. */
export function endOfHead({ head, body }: Document): number | undefined {
  return (head?.sourceCodeLocation?.endTag ?? body?.sourceCodeLocation?.startTag)?.startOffset;
}

/** Where a tag comes before anything with a URL, yet after a leading declaration of the encoding. */
export function startOfHead({ source, roots, head }: Document): number {
  const [first] = head?.childNodes.filter(isElement) ?? [];
  const declaresEncoding =
    first?.tagName === 'meta' &&
    (has(first, 'charset') || valueOf(first, 'http-equiv')?.toLowerCase() === 'content-type');
  const opened = [declaresEncoding ? first : undefined, head, roots.find(isElement)]
    .map((element) => element?.sourceCodeLocation?.startTag?.endOffset)
    .find((offset) => offset !== undefined);
  const doctype = roots.find(({ nodeName }) => nodeName === '#documentType');
  return opened ?? doctype?.sourceCodeLocation?.endOffset ?? source.indexOf('<');
}
