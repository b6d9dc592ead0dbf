import { defaultTreeAdapter, Parser, type DefaultTreeAdapterMap } from 'parse5';
import { takesFirstVariant, writeFirstVariant } from '../html/firstVariants.ts';
import type { Insertion } from '../html/insertions.ts';
import { MAX_DEPTH } from '../limits.ts';
import { isElement, type Element, type Node } from '../scan/markup.ts';
import { isWiping, OpeningFinder } from '../scan/opening.ts';
import { firstVariantOf } from '../scan/variants.ts';
import { abridge, readTag } from './readTag.ts';
import type { Tag } from './TagReader.ts';

/** Tells a tag's own element from those that the parser implies or repeats. */
const OWN = 'own';
/** These change what an element inside them is, so the parser hears of them wherever they are. */
const CONTEXT = /^(template|table|select|astro-island)$/;
const TEXT_STEP = 64;

export const MENTION = /data-midday-(element|auto)/i;

export function isElementTag({ source, isEnd }: Tag): boolean {
  return !isEnd && MENTION.test(source) && isWiping(readTag(abridge(source)));
}

/**
 * As much of a page's tree as the first paint needs: up to the first content, and each element. It
 * is built by the parser that the build uses, so tags that are left open or out mean the same.
 */
export class Sketch {
  /** Nesting is past the limit, beyond which the parser is slow. */
  isTooDeep = false;
  readonly #isDev?: boolean;
  readonly #finder = new OpeningFinder();
  readonly #parser: Parser<DefaultTreeAdapterMap>;
  /** The elements that have yet to be written on, in the page's order. */
  #waiting: { element: Element; tag: Tag }[] = [];
  /** Those of them whose end has yet to come, which may prove them headless. */
  readonly #unclosed = new Set<Element>();
  #tag?: Tag;
  #own?: Element;

  constructor(isDev?: boolean) {
    this.#isDev = isDev;
    const treeAdapter: typeof defaultTreeAdapter = {
      ...defaultTreeAdapter,
      appendChild: (parent, node) => {
        defaultTreeAdapter.appendChild(parent, node);
        this.#enter(node as Node, parent);
      },
      insertBefore: (parent, node, next) => {
        defaultTreeAdapter.insertBefore(parent, node, next);
        this.#enter(node as Node, parent);
      },
      insertText: (parent, text) => this.#addText(text, parent),
      insertTextBefore: (parent, text) => this.#addText(text, parent),
      onItemPop: (element) => this.#leave(element as Element),
    };
    this.#parser = new Parser({ treeAdapter });
    // Otherwise each write copies all that was written before it.
    this.#parser.tokenizer.preprocessor.bufferWaterline = TEXT_STEP;
  }

  get wantsAll(): boolean {
    return !this.#finder.found || this.#unclosed.size > 0;
  }

  /** Where the first element starts that has yet to be written on. */
  get waitsAt(): number | undefined {
    return this.#waiting[0]?.tag.offset;
  }

  addTag(tag: Tag): void {
    const { name, source } = tag;
    if (!this.wantsAll && !CONTEXT.test(name) && !isElementTag(tag)) return;
    const { tokenizer, openElements } = this.#parser;
    if (name === '!doctype') return tokenizer.write(source, false);
    if (tag.isEnd) return tokenizer.write(`</${name}>`, false);

    this.#tag = tag;
    this.#own = undefined;
    tokenizer.write(`<${name} ${OWN}${source.endsWith('/>') ? '/' : ''}>`, false);
    const own = this.#own;
    // One that can hold nothing is never opened, nor closed.
    if (own && !openElements.contains(own)) this.#leave(own);
    if (tag.holdsText) tokenizer.write(`</${name}>`, false);
    this.isTooDeep ||= openElements.stackTop >= MAX_DEPTH + 2;
  }

  addText(text: string): void {
    const { tokenizer, openElements } = this.#parser;
    // Text ends a <head> that has no end tag.
    const matters = (node?: Node) => node?.nodeName === 'head' || this.#finder.isInFlow(node);
    for (let at = 0; at < text.length && matters(openElements.current); at += TEXT_STEP) {
      tokenizer.write(text.slice(at, at + TEXT_STEP), false);
      tokenizer.flushCharacters();
    }
  }

  /** What to write on the elements whose variant is known by now; or on all, by what is known. */
  take(isDue: boolean): Insertion[] {
    if (!this.#waiting.length || !(isDue || this.#finder.found)) return [];
    const opening = this.#finder.endingIn(this.#parser.openElements.current);
    const open = isDue ? -1 : this.#waiting.findIndex(({ element }) => this.#unclosed.has(element));
    if (isDue) this.#unclosed.clear();
    return this.#waiting
      .splice(0, open < 0 ? Infinity : open)
      .filter(({ element }) => takesFirstVariant(element, this.#isDev))
      .flatMap(({ element, tag }) =>
        writeFirstVariant(element, firstVariantOf(element, opening), tag.source).map(
          (insertion) => ({
            offset: tag.offset + insertion.offset,
            text: insertion.text,
          }),
        ),
      );
  }

  #enter(node: Node, parent: Node): void {
    if (!isElement(node)) return;
    const isOwn = node.attrs[0]?.name === OWN;
    if (isOwn) node.attrs.pop();
    if (this.#parser.openElements.tmplCount) return;
    if (isOwn && this.#tag) this.#fill(node, this.#tag, parent);
    this.#finder.enter(node, parent);
  }

  /** Gives an element its attributes, where they matter: reading them is most of a parser's work. */
  #fill(element: Element, tag: Tag, parent: Node): void {
    this.#own = element;
    if (!this.#finder.isInFlow(parent) && !/data-midday/i.test(tag.source)) return;
    const read = readTag(MENTION.test(tag.source) ? tag.source : abridge(tag.source));
    for (const attribute of read.attrs) element.attrs.push(attribute);
    if (!isWiping(element) || !takesFirstVariant(element, this.#isDev)) return;
    element.sourceCodeLocation = read.sourceCodeLocation;
    this.#waiting.push({ element, tag });
    this.#unclosed.add(element);
  }

  #addText(text: string, parent: Node): void {
    if (!this.#parser.openElements.tmplCount) this.#finder.text(text, parent);
  }

  #leave(element: Element): void {
    this.#unclosed.delete(element);
    this.#finder.leave(element);
  }
}
