// Cuts CSS into statements where a browser would. Parsers for tools throw at a stray brace or mend it,
// and take `*display` for `display`. We have to know what a visitor's browser keeps.

export const ESCAPE = String.raw`\\(?:(?:[\da-f]{6}|[\da-f]{1,5}(?![\da-f]))[ \t\n]?|[^\da-f])`;
/** The end of a line ends one too. */
export const STRING = String.raw`"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'?`;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const BARE_URL = String.raw`\burl\((?!\s*["'])[^)\\]*(?:\\[^][^)\\]*)*\)?`;
/** Nothing inside one of these means anything. */
const OPAQUE = `${COMMENT}|${STRING}|${ESCAPE}|${BARE_URL}`;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const PIECE = new RegExp(String.raw`${OPAQUE}|[()[\]{};:,!>\s]`, 'gi');
const STRUCTURE = new RegExp(String.raw`${OPAQUE}|[()[\]{};]`, 'gi');
const EVERY_OPAQUE = new RegExp(OPAQUE, 'gi');
const GAP = new RegExp(String.raw`[ \t\n\r\f]+|${COMMENT}|<!--|-->`, 'y');

/** The offset of the next of these characters that is in no bracket, or else the text's length. */
function nextOf(stops: string, text: string, from: number, pieces = PIECE): number {
  const open: string[] = [];
  pieces.lastIndex = from;
  for (let match; (match = pieces.exec(text));) {
    const [piece] = match;
    if (piece.length > 1) continue;
    if (!open.length && stops.includes(piece)) return match.index;
    if (piece === open.at(-1)) open.pop();
    else if (CLOSERS[piece]) open.push(CLOSERS[piece]);
  }
  return text.length;
}

/** Unlike `trim()`, it leaves a no-break space, which CSS takes for a letter. */
function trim(text: string): string {
  const isSpace = (index: number) => text.charCodeAt(index) <= 32;
  let [start, end] = [0, text.length];
  while (isSpace(start)) start++;
  while (end > start && isSpace(end - 1) && text[end - 2] !== '\\') end--;
  return text.slice(start, end);
}

/** Splits at each of these characters that is in no bracket or string. */
export function split(text: string, separators: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start <= text.length;) {
    const end = nextOf(separators, text, start);
    parts.push(trim(text.slice(start, end)));
    start = end + 1;
  }
  return parts;
}

export const wordsIn = (text: string): string[] => split(text, ' \t\n\r\f').filter(Boolean);

/** Whether all brackets and strings are closed, so that the text can be written before another. */
export const isClosed = (text: string): boolean => nextOf(';', `${text};`, 0) === text.length;

export const withoutComments = (text: string, gap = ' '): string =>
  text.includes('/*') ? text.replace(EVERY_OPAQUE, (each) => (each[0] === '/' ? gap : each)) : text;

export interface Statement {
  offset: number;
  /** A declaration, a selector list, or an at-rule up to its block. It has no comments. */
  head: string;
  block?: Statement[];
}

export class TooDeep extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

/** Levels of blocks in a sheet, and of brackets in a selector. */
export const MAX_NESTING = 16;

export function statementsOf(text: string): Statement[] {
  let at = 0;

  function headUpTo(stops: string): string {
    const start = at;
    at = nextOf(stops, text, start, STRUCTURE);
    const head = text.slice(start, at);
    // A comment parts the words of a value, but is no combinator.
    return trim(withoutComments(head, text[at] === '{' && head[0] !== '@' ? '' : ' '));
  }

  function readBlock(depth: number, takesDeclarations: boolean): Statement[] {
    if (depth > MAX_NESTING)
      throw new TooDeep(at, `These rules are nested more than ${MAX_NESTING} deep.`);
    const statements: Statement[] = [];
    // At the top, a closing brace is part of the next selector, and spoils it.
    const closer = depth ? '}' : '';
    for (;;) {
      for (GAP.lastIndex = at; GAP.test(text);) at = GAP.lastIndex;
      if (at >= text.length || text[at] === closer) return statements;
      const offset = at;
      const isAtRule = text[at] === '@';
      const opener = takesDeclarations && text.startsWith('--', at) ? '' : '{';
      const head = headUpTo(opener + closer + (isAtRule || takesDeclarations ? ';' : ''));
      const end = text[at];
      if (end !== '}') at++;
      const block = end === '{' ? readBlock(depth + 1, takesDeclarations || !isAtRule) : undefined;
      if (block) at++;
      statements.push({ offset, head, block });
    }
  }

  return readBlock(0, false);
}
