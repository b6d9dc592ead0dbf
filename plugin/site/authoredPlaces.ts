// Finds a reason's place in what the author wrote. A place in a tool's output is of no use to them.
import type { ShownReason } from '../compile/summary.ts';
import type { Reason } from '../compile/reason.ts';
import type { Place } from '../diagnostics.ts';

/** The author's file that a file in the site was made from or copied from, by its path there. */
export type SourceOf = (path: string) => { file: string; text: string } | undefined;

const HASHED = /[.-](min|(?=[\w-]*[A-Z\d])[\w-]{8,})\.css$/;
const GENERATOR = /<meta\s[^>]*name=["']?generator\b/i;
/** Characters. Only a minifier writes lines that are longer on average. */
const LONG_LINE = 300;

/** Whether a file looks like a person's own, for where nothing tells how it came to be. */
export function seemsWritten(path: string, text: string): boolean {
  const isMinified = text.length > LONG_LINE * text.split('\n').length;
  return !isMinified && !HASHED.test(path) && !GENERATOR.test(text);
}

function offsetsOf(part: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = -1; (at = text.indexOf(part, at + 1)) >= 0;) offsets.push(at);
  return offsets;
}

/** A tool may have moved the tag or the selector. It is the same one if both files have it as often. */
function placeIn(source: string, output: string, { line, column }: Place): Place | undefined {
  if (source === output) return { line, column };
  const lines = output.split('\n', line);
  const offset = lines.slice(0, -1).reduce((sum, each) => sum + each.length + 1, column - 1);
  const [start] = /^[^>{\r]+[>{]?/.exec(lines.at(-1)?.slice(column - 1) ?? '') ?? [];
  if (!start) return;
  const [inSource, inOutput] = [offsetsOf(start, source), offsetsOf(start, output)];
  const found = inSource[inOutput.indexOf(offset)];
  if (found === undefined || inSource.length !== inOutput.length) return;
  const before = source.slice(0, found).split('\n');
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
}

/** Each search reads the whole file, and nobody looks up more places than these in one page. */
const MAX_PLACED = 50;

/** `read` gives a file of the site as it was when the reasons were found. */
export function placeReasons(
  reasons: Reason[],
  page: string,
  read: (path: string) => string | undefined,
  sourceOf: SourceOf,
): ShownReason[] {
  return reasons.map(({ kind, message, fix, file = page, line, column }, index) => {
    // That is where an element stands whose place is not known.
    const isUnknown = file === page && line === 1 && column === 1 && kind !== 'fault';
    const source = isUnknown || index >= MAX_PLACED ? undefined : sourceOf(file);
    const place = source && placeIn(source.text, read(file) ?? '', { line, column });
    return { kind, message, fix, place: place && { ...place, file: source.file } };
  });
}
