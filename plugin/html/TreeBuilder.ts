import { defaultTreeAdapter } from 'parse5';
import { AUTO, ELEMENT } from '../../runtime/attributes.ts';
import { MAX_DEPTH } from '../limits.ts';
import { has, isElement, valueOf, type Element, type Location, type Node } from '../scan/markup.ts';
import { isSpyAttribute } from '../scan/otherSpies.ts';
import { HEADINGS, LIKE_OURS, tooDeep } from '../scan/scan.ts';

/** A stretch of the source in which our tags would be text, foreign content or part of a header. */
export interface Enclosure {
  start: number;
  /** The last offset that is still in it. Infinity if it is never closed. */
  end: number;
}

const ENCLOSING = new Set(
  'svg math template select textarea script style title xmp plaintext noscript iframe noembed noframes'.split(
    ' ',
  ),
);
const EDITED = new Set('html head meta body astro-island'.split(' '));

/**
 * Locations would be most of the tree's memory. What we may edit keeps all of its own, what we may
 * warn about for one attribute keeps that attribute's, and the rest keep none.
 */
function locationToKeep(element: Element, startTag: Location): Element['sourceCodeLocation'] {
  const { tagName } = element;
  let isWhole =
    EDITED.has(tagName) ||
    ENCLOSING.has(tagName) ||
    (HEADINGS.has(tagName) && !valueOf(element, 'id'));
  let single: Location | undefined;
  for (const { name, value } of element.attrs) {
    if (name === 'id' || name === 'href') {
      isWhole ||= !!single;
      single = startTag.attrs?.[name] ?? startTag;
    } else isWhole ||= LIKE_OURS.test(name) || isSpyAttribute(name, value);
  }
  // A handler or a style may be why the page is not compiled.
  const cause = element.attrs.find(({ name }) => name === 'style' || name.startsWith('on'));
  if (!isWhole) return single ?? (cause && startTag.attrs?.[cause.name]);
  // The parser makes its own by a spread, and V8 is slow to read or extend such an object.
  const { startLine, startCol, startOffset, endOffset, attrs } = startTag;
  return { startLine, startCol, startOffset, endOffset, attrs, startTag, endTag: undefined };
}

/** parse5's own tree adapter, which also stops at the depth limit and notes where tags are safe. */
export class TreeBuilder {
  readonly enclosures = new Map<Element, Enclosure>();
  /** If the source stops in the middle of a tag or comment: the start of a whole tag before that. */
  cutAt?: number;
  /** Markup after `</body>` belongs to what is open there, which must then stay open. */
  isLeftOpen = false;
  #lastStartTag?: Location;
  #templateEnd = 0;
  readonly #open = new Set<Element>();
  #openAtEndOfBody?: Element[];
  #openHeaders = 0;
  #depth = 0;
  #isAtEnd = false;
  readonly #onLocated?: (node: Node, location: Location) => void;

  /** `onLocated` is told where each start tag and each run of text stands. */
  constructor(onLocated?: (node: Node, location: Location) => void) {
    this.#onLocated = onLocated;
  }

  get unclosed(): Element[] {
    const open = this.#openAtEndOfBody ?? [...this.#open];
    return open.filter(({ tagName }) => !/^(html|head|body)$/.test(tagName));
  }

  onParseError(code: string): void {
    this.#isAtEnd ||= code.includes('eof');
    if (/^eof-(in-tag|in-comment|in-doctype|before)/.test(code)) {
      this.cutAt = this.#lastStartTag?.startOffset ?? 0;
    }
  }

  setNodeSourceCodeLocation(node: Node, location: Element['sourceCodeLocation']): void {
    if (location) this.#onLocated?.(node, location);
    if (node.nodeName === '#documentType') node.sourceCodeLocation = location;
    if (!location || !isElement(node)) return;
    this.#lastStartTag = location;
    if (this.#openAtEndOfBody && node.tagName !== 'script')
      this.isLeftOpen ||= this.unclosed.length > 0;
    // Astro puts a server island's markup in this script's place.
    if (node.tagName === 'script' && has(node, 'data-island-id')) node.hasUnknownParts = true;
    const { startTag } = location;
    // Anything in a header may be why the page is not compiled.
    const kept = startTag && (locationToKeep(node, startTag) ?? (this.#openHeaders && startTag));
    if (kept) node.sourceCodeLocation = kept;
  }

  updateNodeSourceCodeLocation(
    { sourceCodeLocation: location, tagName }: Element,
    end: Location & { endTag?: Location },
  ): void {
    if (tagName === 'body' && end.endTag) this.#openAtEndOfBody = [...this.#open];
    if (!location?.startTag) return;
    location.endOffset = end.endOffset;
    location.endTag = end.endTag ?? location.endTag;
  }

  onItemPush(element: Element): void {
    // The parser's time grows with the square of the depth, so it is stopped on the way down.
    if (++this.#depth > MAX_DEPTH + 2)
      throw tooDeep({ ...element, sourceCodeLocation: this.#lastStartTag });
    this.#open.add(element);
    if (has(element, ELEMENT)) this.#openHeaders++;
    const start = element.sourceCodeLocation?.startOffset;
    const isEnclosing =
      ENCLOSING.has(element.tagName) || has(element, ELEMENT) || has(element, AUTO);
    if (start !== undefined && isEnclosing) {
      this.enclosures.set(element, { start, end: Infinity });
    }
  }

  onItemPop(element: Element): void {
    this.#depth--;
    if (this.#open.delete(element) && has(element, ELEMENT)) this.#openHeaders--;
    // An array that has grown keeps room for 16 more.
    element.childNodes = element.childNodes.slice();
    const location = element.sourceCodeLocation;
    // An element that the parser repeats shares its attributes, which keeps us from editing it twice.
    if (!location?.startTag) element.attrs = element.attrs.slice();
    const enclosure = location && !this.#isAtEnd && this.enclosures.get(element);
    if (!enclosure) return;
    const end = location.endOffset - (location.endTag ? 1 : 0);
    // The end of the source closes a template silently: with no end tag, or with an inner one's.
    if (element.content && (!location.endTag || end === this.#templateEnd)) this.#isAtEnd = true;
    else enclosure.end = end;
    if (element.content) this.#templateEnd = end;
  }
}

Object.setPrototypeOf(TreeBuilder.prototype, defaultTreeAdapter);
