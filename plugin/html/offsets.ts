import { ELEMENT } from '../../runtime/attributes.ts';
import { has, isElement, valueOf, type Element } from '../scan/markup.ts';
import type { Document } from './parse.ts';

/** Left open, these would take our tags for text, foreign content or part of the header. */
const SWALLOWS =
  /^(svg|math|template|select|textarea|script|style|title|xmp|plaintext|noscript|iframe|noembed|noframes)$/;

const lastChildOf = (element?: Element) => element?.childNodes.findLast(isElement);

function isUnclosed({ sourceCodeLocation: location }: Element): boolean {
  return !location?.endTag && location?.endOffset !== location?.startTag?.endOffset;
}

/** Where a tag becomes the last thing in `<body>`, or comes as close to that as is safe. */
export function endOfBody({ source, body, isCut }: Document): number {
  for (let last = lastChildOf(body); last; last = lastChildOf(last)) {
    const location = last.sourceCodeLocation;
    if (location?.endTag) break;
    const swallows = SWALLOWS.test(last.tagName) || has(last, ELEMENT);
    if (location && swallows && (isCut || isUnclosed(last) || last.content)) {
      return location.startOffset;
    }
  }
  const end = body?.sourceCodeLocation?.endTag?.startOffset;
  if (end !== undefined) return end;
  if (isCut) {
    const last = lastChildOf(body)?.sourceCodeLocation;
    return last?.endTag?.endOffset ?? last?.startOffset ?? 0;
  }
  const tail = source.slice(-200);
  const closing = /(<\/body\s*>\s*)?<\/html\s*>\s*$|<\/body\s*>\s*$/i.exec(tail)?.[0] ?? '';
  return source.length - closing.length;
}

/** Where a tag comes before anything with a URL, yet after a leading declaration of the encoding. */
export function startOfHead({ roots, head, body }: Document): number {
  const [first] = head?.childNodes.filter(isElement) ?? [];
  const declaresEncoding =
    first?.tagName === 'meta' &&
    (has(first, 'charset') || valueOf(first, 'http-equiv')?.toLowerCase() === 'content-type');
  const opened = [declaresEncoding ? first : undefined, head, roots.find(isElement)]
    .map((element) => element?.sourceCodeLocation?.startTag?.endOffset)
    .find((offset) => offset !== undefined);
  const doctype = roots.find(({ nodeName }) => nodeName === '#documentType');
  const next = [first, body, ...(body?.childNodes.filter(isElement) ?? [])]
    .map((element) => element?.sourceCodeLocation?.startOffset)
    .find((offset) => offset !== undefined);
  return opened ?? doctype?.sourceCodeLocation?.endOffset ?? next ?? 0;
}
