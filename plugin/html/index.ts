import type { Manifest } from '../../runtime/manifest.ts';
import { explain, warnedOf } from '../compile/summary.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { checkOptions, flag, type Options } from '../options.ts';
import { applyInsertions } from './insertions.ts';
import { planPage } from './planPage.ts';
import { savingOf } from './weight.ts';

export type { Heading, Manifest, ManifestSection } from '../../runtime/manifest.ts';
export type { Diagnostic };

export interface TransformOptions extends Options {
  /** Whether to inline the runtime. Turn it off where the Vite plugin adds it to components. Default: true. */
  script?: boolean;
}

export interface TransformResult {
  html: string;
  manifest: Manifest;
  diagnostics: Diagnostic[];
}

/** Prepares one page. It only inserts, and throws for an annotated page that is past a limit. */
export function transformHtml(html: string, options: TransformOptions = {}): TransformResult {
  if (typeof html !== 'string') {
    throw new TypeError(
      `midday: transformHtml() takes the page as a string, but got ${typeof html}.`,
    );
  }
  checkOptions(options, { script: flag });
  const scriptUrl = options.script === false ? false : undefined;
  const plan = planPage(html, { options, scriptUrl });
  const { insertions, manifest, diagnostics, kind } = plan;
  for (const reason of kind ? warnedOf(kind) : []) {
    const verdict = { isCompiled: false, reasons: [], saving: savingOf(plan) };
    const message = `This page is not compiled. ${explain(reason, [verdict])}`;
    diagnostics.push({ message, line: reason.line, column: reason.column });
  }
  return { html: applyInsertions(html, insertions), manifest, diagnostics };
}
