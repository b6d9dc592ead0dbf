// What a page opens with, judged by its markup: neither the build nor a server has a layout.
import { AUTO, ELEMENT, PROGRESS, SECTION, SPY, TOC } from '../../runtime/attributes.ts';
import { has, isElement, valueOf, type Element, type Node } from './markup.ts';

const TAKES_NO_ROOM =
  /^(head|title|script|style|link|meta|template|noscript|noembed|noframes|dialog|svg|nav|input|source|track)$/;
const FLOATS =
  /loader|loading|overlay|backdrop|modal|offcanvas|cursor|skip|sr-only|visually-hidden/i;
/** These show something, whatever is in them. */
const DRAWN = /^(img|video|canvas|iframe|embed|hr|textarea|xmp|plaintext)$/;

export const isWiping = (element: Element) => has(element, ELEMENT) || has(element, AUTO);

function isOutOfFlow(element: Element): boolean {
  const style = valueOf(element, 'style') ?? '';
  return (
    TAKES_NO_ROOM.test(element.tagName) ||
    [ELEMENT, AUTO, SPY, TOC, 'hidden'].some((name) => has(element, name)) ||
    (!has(element, SECTION) &&
      (has(element, PROGRESS) ||
        /position:\s*(fixed|absolute)|display:\s*none/.test(style) ||
        (element.tagName === 'a' && !valueOf(element, 'href')?.match(/^[^#]/)) ||
        (FLOATS.test(`${valueOf(element, 'id')} ${valueOf(element, 'class')}`) &&
          !/^(html|body|main|section)$/.test(element.tagName))))
  );
}

/** Whether an empty element has a height. A stylesheet may give one to what it can name. */
function heightOf(element: Element): 'some' | 'maybe' | 'none' {
  const style = valueOf(element, 'style') ?? '';
  if (element.tagName === 'section' || /height|aspect-ratio|padding/.test(style)) return 'some';
  const isNamed = element.hasUnknownParts || ['id', 'class', 'style'].some((n) => has(element, n));
  const isNotice = has(element, 'aria-live');
  return isNotice || (!isNamed && /^(div|p)$/.test(element.tagName)) ? 'none' : 'maybe';
}

interface Box {
  element: Element;
  parent?: Box;
  isInFlow: boolean;
  /** It holds something that takes no room, and so is not there for its own height. */
  isWrapper?: boolean;
}

function pathTo(box: Box | undefined): Element[] {
  const path: Element[] = [];
  for (let each = box; each; each = each.parent) if (each.isInFlow) path.push(each.element);
  return path.reverse();
}

/** Is told of a page's nodes in their order, until it has `found` the first thing in it. */
export class OpeningFinder {
  /** The elements around the first thing in the page, outermost first. */
  found?: Element[];
  /** An empty block. Just before the header, it is a place for a script to fill, and does not count. */
  #doubtful?: Element[];
  #isPastHeader = false;
  readonly #boxes = new Map<Node | undefined, Box>();

  /** Whether what is put in this node could be the first thing. */
  isInFlow(parent: Node | undefined): boolean {
    return !this.found && (this.#boxes.get(parent)?.isInFlow ?? true);
  }

  enter(element: Element, parent: Node | undefined): void {
    if (this.found) return;
    const isInFlow = this.isInFlow(parent) && !isOutOfFlow(element);
    const box = { element, parent: this.#boxes.get(parent), isInFlow };
    this.#boxes.set(element, box);
    if (isWiping(element)) {
      this.#isPastHeader = true;
      this.#doubtful = undefined;
    }
    if (isInFlow && DRAWN.test(element.tagName)) this.#settle(box);
  }

  text(value: string, parent: Node | undefined): void {
    if (this.isInFlow(parent) && value.trim()) this.#settle(this.#boxes.get(parent));
  }

  leave(element: Element): void {
    const box = this.#boxes.get(element);
    if (this.found || !box) return;
    if (box.isInFlow && has(element, SECTION)) return this.#settle(box);
    if (!box.isInFlow || box.isWrapper || element.tagName === 'span') {
      if (box.parent) box.parent.isWrapper = true;
      return;
    }
    const height = heightOf(element);
    if (height === 'none') return;
    if (height === 'some' || this.#isPastHeader) this.#settle(box);
    else this.#doubtful ??= pathTo(box);
  }

  /** The answer, if the page were to end in this node. */
  endingIn(node: Node | undefined): Element[] {
    return this.found ?? this.#doubtful ?? pathTo(this.#boxes.get(node));
  }

  #settle(box: Box | undefined): void {
    this.found = this.#doubtful ?? pathTo(box);
  }
}

/** The elements around the first thing in the page, outermost first. */
export function openingOf(roots: Node[]): Element[] {
  const finder = new OpeningFinder();
  function visit(nodes: Node[], parent?: Element) {
    for (const node of nodes) {
      if (finder.found) return;
      if (isElement(node)) {
        finder.enter(node, parent);
        visit(node.childNodes, node);
        finder.leave(node);
      } else if (node.nodeName === '#text') finder.text(node.value ?? '', parent);
    }
  }
  visit(roots);
  return finder.endingIn(undefined);
}
