import { AUTO, ELEMENT } from '../../runtime/attributes.ts';
import { Refusal } from '../diagnostics.ts';
import { setFirstVariants } from '../html/firstVariants.ts';
import { applyInsertions, type Insertion } from '../html/insertions.ts';
import { parsePage } from '../html/parse.ts';
import { isElement, type Element } from '../scan/markup.ts';
import { markedWith, scanMarkup } from '../scan/scan.ts';
import { openingOf } from '../scan/variants.ts';
import { startOfOpenTag, type Editor } from './editStream.ts';

/** Characters of one response that are parsed, at most. Later elements get their variant in the browser. */
const BUDGET = 2 ** 21;
/** How far past an element to parse at first. */
const LOOK_AHEAD = 1024;
const ELEMENTS = new RegExp(`\\s(${ELEMENT}|${AUTO})[\\s=/>]`, 'g');

/** Where the last of these attributes stands in a start tag, rather than in text; or else -1. */
export function lastAttribute(html: string, names: RegExp): number {
  if (!html.includes('data-midday-')) return -1;
  const found = [...html.matchAll(names)].findLast(({ index }) => {
    const tag = html.slice(Math.max(html.lastIndexOf('<', index), 0), index);
    return /^<[a-z]/i.test(tag) && startOfOpenTag(tag) === 0;
  });
  return found?.index ?? -1;
}

/** Reads the start of a page. It is settled if nothing that follows can change the insertions. */
function readStart(
  start: string,
  isDev?: boolean,
): { insertions: Insertion[]; isSettled: boolean } {
  // With the space, only an element that is still open reaches the end.
  const source = `${start} `;
  const document = parsePage(source, source.length);
  if (!document) return { insertions: [], isSettled: true };
  const scan = scanMarkup(document.roots);
  const isClosed = ({ sourceCodeLocation: at }: Element) => !!at && at.endOffset < source.length;
  const hasText = ({ childNodes }: Element) =>
    childNodes.some((node) => !isElement(node) && node.nodeName === '#text' && node.value?.trim());
  const first = openingOf(document.roots)?.at(-1);
  return {
    isSettled:
      !!first && (isClosed(first) || hasText(first)) && markedWith(scan, ELEMENT).every(isClosed),
    insertions: setFirstVariants(document, scan, isDev),
  };
}

/**
 * Gives each element of one page its first variant. It parses nothing until an element comes, and
 * then only as far as that and the first content. It holds the element until it has seen both.
 */
export function firstPaint(isDev?: boolean): Editor {
  let sent = '';
  let budget = BUDGET;
  /** The length at which the piece that is held was last read. */
  let held = 0;

  function paint(piece: string, isDue: boolean): string | undefined {
    // Many small chunks must not cost a parse each.
    if (!isDue && piece.length < held * 1.5) return;
    const last = lastAttribute(piece, ELEMENTS);
    if (last < 0) return piece;
    for (let end = last + LOOK_AHEAD; ; end += Math.max(end - last, sent.length + last)) {
      const start = sent + piece.slice(0, end);
      budget -= start.length;
      if (budget < 0) return piece;
      const { insertions, isSettled } = readStart(start, isDev);
      if (!isSettled && end < piece.length) continue;
      if (!isSettled && !isDue) return void (held = piece.length);
      const own = insertions.map(({ offset, text }) => ({ offset: offset - sent.length, text }));
      return applyInsertions(
        piece,
        own.filter(({ offset }) => offset >= 0),
      );
    }
  }

  return (piece, isDue) => {
    if (sent.length > budget) return piece;
    let painted: string | undefined = piece;
    try {
      painted = paint(piece, isDue);
    } catch (error) {
      // A page past a limit is served as it is.
      if (!(error instanceof Refusal)) throw error;
      budget = -1;
    }
    if (painted === undefined) return;
    sent += piece;
    held = 0;
    return painted;
  };
}

export function paintPage(html: string): string {
  return firstPaint()(html, true) ?? html;
}
