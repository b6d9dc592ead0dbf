import type { Diagnostic } from '../diagnostics.ts';
import type { Kind } from './planCompiled.ts';

/** One line on how many pages were compiled. */
export function describeKinds(kinds: Kind[], _option?: string): string | undefined {
  if (!kinds.length) return;
  const compiled = kinds.filter(({ isCompiled }) => isCompiled).length;
  return `Compiled ${compiled} of ${kinds.length} annotated ${kinds.length === 1 ? 'page' : 'pages'}.`;
}

export function warningsFor({ isAsked, reasons }: Kind): Diagnostic[] {
  return (isAsked ? reasons : []).map(({ kind, message, fix, ...place }) => ({
    ...place,
    message: `This page is not compiled. ${message} ${fix} See "${kind}" in docs/compiled.md.`,
  }));
}

/** Which kind one page is, and why. A page that no build of ours sees whole has no `kind`. */
export function describeKind(kind?: Kind): string {
  if (kind?.isCompiled) return 'This page is compiled.';
  const [reason] = kind?.reasons ?? [];
  if (!reason) return 'This page gets the full runtime, since it is rendered on demand.';
  const place = `${reason.file ?? 'line '}${reason.file ? ':' : ''}${reason.line}`;
  return `This page gets the full runtime (${reason.kind}, ${place}). ${reason.message}`;
}
