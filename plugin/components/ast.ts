import { parseSync, type ParseResult } from 'oxc-parser';
import type { Location } from '../scan/markup.ts';

/** Undefined for a syntax error, which is the host's to report. */
export function parseScript(file: string, code: string): ParseResult | undefined {
  const lang = file.endsWith('.tsx') ? 'tsx' : /\.[cm]?ts$/.test(file) ? 'ts' : 'jsx';
  const result = parseSync(file, code, { lang, sourceType: 'module', preserveParens: false });
  return result.errors.length ? undefined : result;
}

/** The outermost nodes of these types, at or under a node of any ESTree-like tree. */
export function outermost<Found extends { type: string }>(
  node: unknown,
  types: Found['type'][],
  found: Found[] = [],
): Found[] {
  if (typeof node !== 'object' || node === null) return found;
  if (types.includes((node as Found).type)) found.push(node as Found);
  else for (const child of Object.values(node)) outermost(child, types, found);
  return found;
}

/** The index of the last line that starts at or before an offset. */
function lineAt(starts: number[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] as number) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Gives the line and column of a range of the code. */
export function locator(code: string): (start: number, end?: number) => Location {
  const starts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (startOffset, endOffset = startOffset) => {
    const line = lineAt(starts, startOffset);
    const startCol = startOffset - (starts[line] ?? 0) + 1;
    return { startLine: line + 1, startCol, startOffset, endOffset };
  };
}
