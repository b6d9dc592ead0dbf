import { defaultTreeAdapter, parse } from 'parse5';
import { ELEMENT } from '../../runtime/attributes.ts';
import { Refusal } from '../diagnostics.ts';
import { MAX_BYTES, MAX_DEPTH } from '../limits.ts';
import { has, isElement, type Element, type Node } from '../scan/markup.ts';
import { tooDeep } from '../scan/scan.ts';

export interface Document {
  source: string;
  roots: Node[];
  head?: Element;
  body?: Element;
  /** The stretches in which our tags would be text, foreign content or part of a header, outermost first. */
  enclosures: Enclosure[];
  /** If the source stops in the middle of a tag or comment: the start of a whole tag before that. */
  cutAt?: number;
}

interface Enclosure {
  start: number;
  /** The last offset that is still in it. Infinity if it is never closed. */
  end: number;
}

const ENCLOSING = new Set(
  'svg math template select textarea script style title xmp plaintext noscript iframe noembed noframes'.split(
    ' ',
  ),
);

export function mentionsUs(source: string): boolean {
  return /data-midday/i.test(source);
}

/** For a page too large to parse: whether a mention stands in a tag, rather than in text. */
function seemsAnnotated(source: string): boolean {
  let from = 0;
  for (const { index } of source.matchAll(/data-midday/gi)) {
    const before = source.slice(from, index);
    const start = before.lastIndexOf('<');
    const tag = before.slice(Math.max(start, 0)).replace(/"[^"]*"|'[^']*'/g, '');
    if (start >= 0 && /^<[a-z][^>"']*$/i.test(tag)) return true;
    from = index;
  }
  return false;
}

function parseWithinLimits(source: string, size: number): Document {
  if (size > MAX_BYTES) {
    const megabytes = (size / 2 ** 20).toFixed(1);
    throw new Refusal(`The page is ${megabytes} MB, and the limit is 32 MB. Split it.`);
  }
  let depth = 0;
  let lastStart = 0;
  let templateEnd = 0;
  let cutAt: number | undefined;
  let isAtEnd = false;
  const enclosures = new Map<Element, Enclosure>();
  // The parser would take a byte-order mark for text, and open <body> for it.
  const hasMark = source.startsWith('\uFEFF');
  const document = parse(hasMark ? ` ${source.slice(1)}` : source, {
    sourceCodeLocationInfo: true,
    onParseError({ code }) {
      isAtEnd ||= code.includes('eof');
      if (/^eof-in-(tag|comment|doctype)|^eof-before/.test(code)) cutAt = lastStart;
    },
    treeAdapter: {
      ...defaultTreeAdapter,
      onItemPush(element: Element) {
        // The parser's time grows with the square of the depth, so it is stopped on the way down.
        if (++depth > MAX_DEPTH + 2) throw tooDeep(element);
        lastStart = element.sourceCodeLocation?.startOffset ?? lastStart;
        if (ENCLOSING.has(element.tagName) || has(element, ELEMENT)) {
          enclosures.set(element, { start: lastStart, end: Infinity });
        }
      },
      onItemPop(element: Element) {
        depth--;
        const enclosure = !isAtEnd && enclosures.get(element);
        const location = element.sourceCodeLocation;
        if (!enclosure || !location) return;
        const end = location.endOffset - (location.endTag ? 1 : 0);
        // The end of the source closes a template silently: with no end tag, or with an inner one's.
        if (element.content && (!location.endTag || end === templateEnd)) isAtEnd = true;
        else enclosure.end = end;
        if (element.content) templateEnd = end;
      },
    },
  });
  const roots = document.childNodes as Node[];
  const parts = roots.find(isElement)?.childNodes.filter(isElement) ?? [];
  const part = (name: string) => parts.find(({ tagName }) => tagName === name);
  return {
    source,
    roots,
    head: part('head'),
    body: part('body'),
    enclosures: [...enclosures.values()],
    cutAt,
  };
}

/** Undefined for a page that is past a limit but has none of our attributes, and so is no concern. */
export function parsePage(source: string, size = Buffer.byteLength(source)): Document | undefined {
  try {
    return parseWithinLimits(source, size);
  } catch (error) {
    if (error instanceof Refusal && !seemsAnnotated(source)) return undefined;
    throw error;
  }
}
