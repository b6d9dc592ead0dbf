// This folder is bundled into the author's server, which may be an edge runtime: nothing of Node's.

export interface Tag {
  /** In lower case. A doctype's is "!doctype". */
  name: string;
  isEnd: boolean;
  /** What it holds is text, as in a script, and is passed over. */
  holdsText: boolean;
  source: string;
  /** Where it starts in the page. */
  offset: number;
}

export interface TagListener {
  /** While false, tags may be left out, but for `NOTABLE` ones and those that we may work on. */
  readonly wantsAll: boolean;
  /** Once true, nothing more is read. */
  readonly isDone: boolean;
  onTag(tag: Tag): void;
  onText?(text: string): void;
}

const TEXT_HOLDERS = 'script|style|title|textarea|noscript|iframe|xmp|noembed|noframes|plaintext';
const NOTABLE = `${TEXT_HOLDERS}|html|meta|svg|template|table|select|astro-island`;

/** Text, and tags of the usual spelling that are not notable. Most of a page goes by in this. */
const PLAIN = new RegExp(
  `(?:[^<]+|</?(?!(?:${NOTABLE})[ \\t\\r\\n/>])[a-z][a-z\\d-]*` +
    `(?:[ \\t\\r\\n]+(?!data-midday-(?!section))[\\w:-]+(?:="[^"]*")?){0,50}[ \\t\\r\\n]*/?>){0,500}`,
  'iy',
);
const NAME = /^<\/?([^ \t\r\n\f/>]*)/;
/** What could still become a comment's start, a doctype or a tag. */
const UNDECIDED = /^<(\/|!|!-|!---?|!d[a-z]{0,5})?$/i;

/** What ends each of the states that a search gets through. */
const ENDS = {
  tag: /[=>]/g,
  beforeValue: /[^ \t\r\n\f]/g,
  unquoted: /[ \t\r\n\f>]/g,
  '"': /"/g,
  "'": /'/g,
  comment: /--!?>/g,
  declaration: />/g,
};
/** What matters in each element that holds text. Nothing ends `<plaintext>`. */
const TEXT_ENDS = new Map(
  TEXT_HOLDERS.split('|').map((name) => {
    const end = name === 'script' ? '<!(?=--)|-->|</?script' : `</${name}`;
    const pattern = name === 'plaintext' ? '(?!)' : `${end}(?=[ \\t\\r\\n\\f/>])`;
    return [name, new RegExp(pattern, 'gi')];
  }),
);
/** So much of a piece's end may be the start of what ends a comment or a script. */
const OVERLAP = '</noframes'.length;

/**
 * Finds the tags of a page that comes in pieces, where a browser would. parse5's tokenizer takes a
 * hundred times as long over a page, as it makes tokens of all the text, styles and attributes.
 */
export class TagReader {
  readonly #listener: TagListener;
  #state: keyof typeof ENDS | 'text' | RegExp = 'text';
  /** The end of the last piece, which only the next can explain. */
  #rest = '';
  /** Where in the page `#rest` starts. */
  #offset = 0;
  /** The tag that is being read, as far as earlier pieces had it. */
  #tag?: { offset: number; source: string };
  #svgDepth = 0;
  /** In a script, "<!--" and then "<script" keep the next "</script" from ending it. */
  #escape: 'none' | 'comment' | 'script' = 'none';

  constructor(listener: TagListener) {
    this.#listener = listener;
  }

  /** Where the tag starts that the text so far may end in. */
  get openTagAt(): number | undefined {
    return this.#tag?.offset ?? (this.#state === 'text' && this.#rest ? this.#offset : undefined);
  }

  write(piece: string): void {
    const text = this.#rest + piece;
    this.#rest = '';
    for (let at = 0; at < text.length && !this.#listener.isDone;) {
      const state = this.#state;
      if (state === 'text') at = this.#readText(text, at);
      else at = this.#readOn(text, at, typeof state === 'string' ? ENDS[state] : state);
    }
    if (this.#tag) this.#tag.source += text.slice(Math.max(this.#tag.offset - this.#offset, 0));
    this.#offset += text.length - this.#rest.length;
  }

  #readText(text: string, from: number): number {
    let at = from;
    if (!this.#listener.wantsAll) {
      PLAIN.lastIndex = from;
      PLAIN.test(text);
      at = PLAIN.lastIndex;
    }
    if (text[at] !== '<') {
      const next = text.indexOf('<', at);
      const end = next < 0 ? text.length : next;
      if (this.#listener.wantsAll) this.#listener.onText?.(text.slice(at, end));
      return end;
    }
    const start = text.slice(at, at + '<!doctype'.length);
    if (/^<\/?[a-z]|^<!doctype/i.test(start)) {
      this.#tag = { offset: this.#offset + at, source: '' };
      this.#state = start[1] === '!' ? 'declaration' : 'tag';
    } else if (at + start.length === text.length && UNDECIDED.test(start)) {
      this.#rest = start;
      return text.length;
    } else if (/^<!--(?!-?>)/.test(start)) {
      this.#state = 'comment';
      return at + '<!--'.length;
    } else if (/^<[!?/]/.test(start)) this.#state = 'declaration';
    else if (this.#listener.wantsAll) this.#listener.onText?.('&lt;');
    return at + 1;
  }

  #readOn(text: string, from: number, pattern: RegExp): number {
    const state = this.#state;
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) {
      if (state === 'comment' || typeof state !== 'string')
        this.#rest = text.slice(Math.max(from, text.length - OVERLAP));
      return text.length;
    }
    const [found] = match;
    const after = match.index + found.length;
    if (typeof state !== 'string') {
      if (!this.#endsText(found.toLowerCase())) return after;
      this.#state = 'text';
      return match.index;
    }
    if (found.endsWith('>')) this.#close(text, after);
    else if (state === 'tag') this.#state = 'beforeValue';
    else if (state !== 'beforeValue') this.#state = 'tag';
    else this.#state = found === '"' || found === "'" ? found : 'unquoted';
    return after;
  }

  #endsText(found: string): boolean {
    const escape = this.#escape;
    if (found === '<!') this.#escape = escape === 'none' ? 'comment' : escape;
    else if (found === '<script') this.#escape = escape === 'none' ? escape : 'script';
    else this.#escape = found !== '-->' && escape === 'script' ? 'comment' : 'none';
    return found.startsWith('</') && escape !== 'script';
  }

  #close(text: string, end: number): void {
    const tag = this.#tag;
    this.#state = 'text';
    this.#tag = undefined;
    if (!tag) return;
    const source = tag.source + text.slice(Math.max(tag.offset - this.#offset, 0), end);
    const name = NAME.exec(source)?.[1]?.toLowerCase() ?? '';
    const isEnd = source[1] === '/';
    // Only in SVG does a slash close an element.
    const isEmpty = source.endsWith('/>') && (name === 'svg' || this.#svgDepth > 0);
    if (name === 'svg' && !isEmpty) this.#svgDepth = Math.max(this.#svgDepth + (isEnd ? -1 : 1), 0);
    const textEnd = isEnd || isEmpty ? undefined : TEXT_ENDS.get(name);
    if (textEnd) this.#state = textEnd;
    this.#listener.onTag({ name, isEnd, holdsText: !!textEnd, source, offset: tag.offset });
  }
}
