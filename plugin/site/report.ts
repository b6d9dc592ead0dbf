import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { format, type Diagnostic } from '../diagnostics.ts';
import { planPage, type PageContext } from '../html/planPage.ts';

function authoredDiagnostics(path: string, context: PageContext): Diagnostic[] {
  try {
    return planPage(readFileSync(path, 'utf8'), context).diagnostics;
  } catch {
    return [];
  }
}

/**
 * Warnings about a page that a bundler has already rewritten, as lines that point into the file at
 * `path`. A problem that only the rewritten page has keeps its place there.
 */
export function warningsOf(
  diagnostics: Diagnostic[],
  path: string,
  root: string,
  context: PageContext,
): string[] {
  const authored = new Map<string, Diagnostic[]>();
  for (const each of diagnostics.length ? authoredDiagnostics(path, context).toReversed() : []) {
    const alike = authored.get(each.message) ?? [];
    if (!each.file) authored.set(each.message, alike).get(each.message)?.push(each);
  }
  const page = relative(root, path);
  return diagnostics.map((diagnostic) => {
    // A stylesheet goes by its path in the site.
    const { file } = diagnostic;
    if (file) return format({ ...diagnostic, file: relative(root, resolve(root, file)) }, page);
    const original = authored.get(diagnostic.message)?.pop();
    return original
      ? format(original, page)
      : `${format(diagnostic, page)} (The place is in the generated page.)`;
  });
}
