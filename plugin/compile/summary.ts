import type { Kind } from './planCompiled.ts';

/** One line on how many pages were compiled. `option` is how the host spells `compile: true`. */
export function describeKinds(kinds: Kind[], option = 'compile: true'): string | undefined {
  if (!kinds.length) return;
  const compiled = kinds.filter(({ isCompiled }) => isCompiled).length;
  const waiting = kinds.filter(({ needsWord }) => needsWord);
  const line = `Compiled ${compiled} of ${kinds.length} annotated ${kinds.length === 1 ? 'page' : 'pages'}.`;
  if (!waiting.length) return line;
  const causes = new Set(waiting.map(({ reason }) => `${reason?.kind}s`));
  return `${line} For ${waiting.length} more, only their own ${[...causes].join(' and ')} stand in the way: vouch for those with "${option}".`;
}

/** Which kind one page is, and why. A page that no build of ours sees whole has no `kind`. */
export function describeKind(kind?: Kind): string {
  if (kind?.isCompiled) return 'This page is compiled.';
  const { reason, needsWord } = kind ?? {};
  if (!reason) return 'This page gets the full runtime, since it is rendered on demand.';
  const place = `${reason.file ?? 'line '}${reason.file ? ':' : ''}${reason.line}`;
  const advice = needsWord ? ' Vouch for that with "compile: true" to have it compiled.' : '';
  return `This page gets the full runtime (${reason.kind}, ${place}). ${reason.message}${advice}`;
}
