import { parse, type defaultTreeAdapter } from 'parse5';
import { Refusal } from '../diagnostics.ts';
import { MAX_BYTES } from '../limits.ts';
import { isElement, type Element, type Node } from '../scan/markup.ts';
import { maskServerTags, serverTagMarker } from './serverTags.ts';
import { TreeBuilder, type Enclosure } from './TreeBuilder.ts';

export interface Document {
  source: string;
  roots: Node[];
  head?: Element;
  body?: Element;
  /** Outermost first. */
  enclosures: Enclosure[];
  cutAt?: number;
  /** The elements in `<body>` that are still open where it ends, outermost first. */
  unclosed: Element[];
  /** They hold markup that follows `</body>`, so we cannot close them. */
  isLeftOpen: boolean;
}

export function mentionsUs(source: string): boolean {
  return /data-midday/i.test(source);
}

/** For a page that is not parsed: whether a mention stands in a tag, rather than in text. */
export function seemsAnnotated(source: string): boolean {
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

export function tooLarge(size: number): Refusal {
  // Rounded up, so that it never reads as the limit itself.
  const megabytes = (Math.ceil((size / 2 ** 20) * 10) / 10).toFixed(1);
  return new Refusal(`The page is ${megabytes} MB, and the limit is 32 MB. Split it.`);
}

function parseWithinLimits(source: string, size: number): Document {
  if (size > MAX_BYTES) throw tooLarge(size);
  const masked = maskServerTags(source);
  const builder = new TreeBuilder(masked === source ? undefined : serverTagMarker(source, masked));
  // The parser would take a byte-order mark for text, and open <body> for it.
  const hasMark = source.startsWith('\uFEFF');
  const document = parse(hasMark ? ` ${masked.slice(1)}` : masked, {
    sourceCodeLocationInfo: true,
    onParseError: ({ code }) => builder.onParseError(code),
    treeAdapter: builder as unknown as typeof defaultTreeAdapter,
  });
  const roots = document.childNodes as Node[];
  const parts = roots.find(isElement)?.childNodes.filter(isElement) ?? [];
  const part = (name: string) => parts.find(({ tagName }) => tagName === name);
  return {
    source,
    roots,
    head: part('head'),
    body: part('body'),
    unclosed: builder.unclosed,
    isLeftOpen: builder.isLeftOpen,
    enclosures: [...builder.enclosures.values()],
    cutAt: builder.cutAt,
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
