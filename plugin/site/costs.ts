import { join, relative } from 'node:path';
import {
  describeKinds,
  reportOf,
  warnedOf,
  type PageCost,
  type Verdict,
} from '../compile/summary.ts';
import type { PagePlan } from '../html/planPage.ts';
import { gzipped, savingOf, weightOf } from '../html/weight.ts';
import type { Options } from '../options.ts';
import { placeReasons, seemsWritten, type SourceOf } from './authoredPlaces.ts';
import type { PageOutput } from './output.ts';
import { textIn } from './siteFiles.ts';

export interface Origins {
  /** A file of the site, by its path there. */
  read(path: string): string | undefined;
  sourceOf: SourceOf;
}

/** Looks for the author's file at the same path in each of these folders. Its name counts from `root`. */
export function sourcesIn(root: string, ...folders: (string | undefined)[]): SourceOf {
  return (path) => {
    for (const folder of folders) {
      const text = folder && textIn(folder, path);
      if (!text || !seemsWritten(path, text)) continue;
      return { file: relative(root, join(folder, path)).replaceAll('\\', '/'), text };
    }
  };
}

/** A page's kind as it is shown. `text` is what its plan was made from. */
export function verdictOf(plan: PagePlan, file: string, text: string, origins: Origins): Verdict {
  const { reasons = [], ...kind } = plan.kind ?? { isCompiled: false };
  const read = (path: string) => (path === file ? text : origins.read(path));
  return {
    ...kind,
    reasons: placeReasons(reasons, file, read, origins.sourceOf),
    saving: savingOf(plan),
  };
}

/** Undefined if the page gets nothing of ours. `bytes` is the page without us. */
export function costOf(
  { plan, text, page, fetched }: PageOutput,
  file: string,
  bytes: Buffer,
  context: Origins & { options: Options },
): PageCost | undefined {
  const { kind, runtime, scripts } = plan;
  if (!kind) return;
  const sum = (assets: typeof fetched) => assets.reduce((all, each) => all + weightOf(each), 0);
  // An app has the runtime in its own bundle, at about the weight of our file of it.
  const bundled = runtime && !scripts.length ? weightOf(runtime) : 0;
  const markup = page ? gzipped(page) - gzipped(bytes) : 0;
  // A visitor with scripts does not fetch the stylesheet for those with none.
  const waiting = plan.insertions.filter((each) => each.text.includes('<noscript'));
  const isWaiting = (fileName: string) => waiting.some((each) => each.text.includes(fileName));
  const weight = {
    total: markup + sum(fetched.filter(({ fileName }) => !isWaiting(fileName))) + bundled,
    script: sum(fetched.filter(({ fileName }) => fileName.endsWith('.js'))),
  };
  const isShown = context.options.report || warnedOf(kind).length > 0;
  return { ...(isShown ? verdictOf(plan, file, text, context) : kind), file, weight };
}

/** What a build says at its end, apart from warnings. `hint` is how its host asks for the report. */
export function closingLines(
  pages: PageCost[],
  { report }: Options,
  hint = 'The option "report: true"',
): string[] {
  if (!pages.length) return [];
  return report ? [...reportOf(pages), describeKinds(pages)] : [describeKinds(pages, hint)];
}
