import { NO_COPY } from '../../copies/noCopy.ts';

/** An escape, an attribute, a string, the opening of a function, a combinator, or any one character. */
const PIECE =
  /\\[\da-f]+ ?|\\.|\[(?:"(?:\\.|[^"])*"|\\.|[^\]])*]|"(?:\\.|[^"])*"|:[\w-]+\(|\s*[,>+~]\s*|./g;
const ENDS_COMPOUND = /^[\s,>+~)]/;
/** In these, what is asked of an element is asked of what `:has()` finds. In `:not()` it is reversed. */
const POSITIVE = new Set([':has(', ':is(', ':where(']);

/** A selector in which no step of a `:has()` can be a copy. It keeps its specificity. */
export function withoutCopies(selector: string): string {
  if (selector.includes(NO_COPY)) return selector;
  const open: string[] = [];
  let isInCompound = false;
  return selector.replace(PIECE, (piece) => {
    const has = open.indexOf(':has(');
    const isSought = has >= 0 && open.slice(has).every((each) => POSITIVE.has(each));
    const endsCompound = ENDS_COMPOUND.test(piece);
    const guard = isSought && isInCompound && endsCompound ? NO_COPY : '';
    const opens = piece.endsWith('(') && !piece.startsWith('\\');
    if (opens) open.push(piece);
    else if (piece === ')') open.pop();
    isInCompound = piece === ')' || !(opens || endsCompound);
    return guard + piece;
  });
}
