// What the build tells an author about the kinds of their pages: what each costs, and why.
import type { Place } from '../diagnostics.ts';
import type { Kind } from './planCompiled.ts';
import type { Reason } from './reason.ts';

/** A reason with a place only if that is in a file which the author wrote. */
export interface ShownReason extends Pick<Reason, 'kind' | 'message' | 'fix'> {
  place?: Required<Place>;
}

/** Gzipped bytes that a visitor downloads because of us, before any part that is fetched late. */
export interface Weight {
  total: number;
  /** How much of that is in script files. */
  script: number;
}

export interface Verdict extends Omit<Kind, 'reasons'> {
  reasons: ShownReason[];
  /** Gzipped bytes by which its script would be smaller if it were compiled. */
  saving?: number;
}

export interface PageCost extends Verdict {
  /** Its path in the site. */
  file: string;
  weight: Weight;
}

const REFERENCE = 'node_modules/vite-plugin-midday/docs/reference.md';
/** How many pages or elements one message names. */
const NAMED = 3;
/** The element that a reason's message starts with. */
const ELEMENT = /^(<[^\s>]+)(?: (?:id|class)="[^"]*")?>/;

const inKb = (bytes: number) => (bytes / 1000).toFixed(1);
const placeText = ({ file, line, column }: Required<Place>) => `${file}:${line}:${column}`;
const sentences = (...all: unknown[]) => all.filter(Boolean).join(' ');

function rangeOf(amounts: number[]): string {
  const sorted = amounts.toSorted((a, b) => a - b).map(inKb);
  return `${[...new Set([sorted[0], sorted.at(-1)])].join(' to ')} kB`;
}

function listOf(names: string[], limit = NAMED): string {
  const rest = names.length - limit;
  return new Intl.ListFormat('en-GB').format(
    rest > 1 ? [...names.slice(0, limit), `${rest} more`] : names,
  );
}

function savingOf(pages: Verdict[]): string | undefined {
  const savings = pages.flatMap(({ saving }) => saving || []);
  if (!savings.length) return;
  return `Compiling would save ${rangeOf(savings)} gzipped${pages.length > 1 ? ' on each' : ''}.`;
}

/** The reasons that are warnings. An error of ours is one, whatever the author has asked for. */
export function warnedOf<Each extends Pick<Reason, 'kind'>>(kind: {
  isAsked?: boolean;
  reasons: Each[];
}): Each[] {
  return kind.reasons.filter((reason) => kind.isAsked || reason.kind === 'fault');
}

/** What follows "is not compiled." in a warning about these pages. */
export function explain({ kind, message, fix }: ShownReason, pages: Verdict[]): string {
  return sentences(message, fix, savingOf(pages), `See "${kind}" in ${REFERENCE}.`);
}

/** One line for each cause, however many pages and elements it has. */
export function warningsFor(pages: (Verdict & { file: string })[]): string[] {
  const causes = new Map<string, { reason: ShownReason; page: (typeof pages)[number] }[]>();
  for (const page of pages) {
    for (const reason of warnedOf(page)) {
      const key = reason.message.replace(ELEMENT, '$1') + reason.fix;
      if (!causes.has(key)) causes.set(key, []);
      causes.get(key)?.push({ reason, page });
    }
  }
  return [...causes.values()].map((cases) => {
    const { reason, page } = cases[0] as (typeof cases)[number];
    const affected = [...new Set(cases.map((each) => each.page))];
    const files = affected.map(({ file }) => file);
    const subject =
      files.length > 1 ? `${files.length} pages (${listOf(files)}) are` : `${page.file} is`;
    const start = reason.place ? placeText(reason.place) : page.file;
    const isPageNamed = files.length === 1 && (reason.place?.file ?? page.file) === page.file;

    const namesIn = (some: typeof cases) =>
      new Set(some.flatMap((each) => ELEMENT.exec(each.reason.message)?.[0] ?? []));
    // The first page's elements are all named.
    const limit = Math.max(NAMED, namesIn(cases.filter((each) => each.page === page)).size);
    const [, ...others] = namesIn(cases);
    const also = others.length && `The same goes for ${listOf(others, limit)}.`;
    const text = explain({ ...reason, message: sentences(reason.message, also) }, affected);
    return `${start}  ${isPageNamed ? 'This page is' : subject} not compiled. ${text}`;
  });
}

/** One line on how many pages were compiled, and what each kind weighs. `hint` is how to get the report. */
export function describeKinds(pages: PageCost[], hint?: string): string {
  const compiled = pages.filter(({ isCompiled }) => isCompiled);
  const full = pages.filter(({ isCompiled }) => !isCompiled);
  const weightOf = (some: PageCost[], what: string) =>
    some.length ? `${rangeOf(some.map(({ weight }) => weight.total))} to ${what}` : [];
  const weights = [
    weightOf(compiled, 'a compiled page'),
    weightOf(full, 'a page with the full runtime'),
  ];
  const isUnexplained = full.some(
    ({ isAsked, reasons }) => !isAsked && reasons.some(({ kind }) => kind !== 'off'),
  );
  return sentences(
    `Compiled ${compiled.length} of ${pages.length} annotated ${pages.length === 1 ? 'page' : 'pages'}.`,
    `Gzipped, midday adds ${weights.flat().join(', and ')}.`,
    hint && isUnexplained && `${hint} says why.`,
  );
}

function reasonLine({ kind, message, fix, place }: ShownReason): string {
  return sentences(`- ${kind}:`, message, fix, place && `(${placeText(place)})`);
}

/** Each page with its kind, its weight and its reasons. */
export function reportOf(pages: PageCost[]): string[] {
  const lines = pages.flatMap((page) => {
    const { total, script } = page.weight;
    const kind = page.isCompiled ? 'compiled' : 'full runtime';
    const share = script ? `, of which ${inKb(script)} kB is its script file` : '';
    return [
      sentences(`${page.file}  ${kind}, ${inKb(total)} kB gzipped${share}.`, savingOf([page])),
      ...page.reasons.map((reason) => `  ${reasonLine(reason)}`),
    ];
  });
  const hasReasons = pages.some(({ reasons }) => reasons.length);
  return hasReasons ? [...lines, `Each kind of reason is explained in ${REFERENCE}.`] : lines;
}

/** Which kind one page is, and why, in lines for the inspector. */
export function describeKind(page: Verdict): string {
  if (page.isCompiled) return 'This page is compiled.';
  const first = sentences('This page gets the full runtime.', savingOf([page]));
  return [first, ...page.reasons.map(reasonLine)].join('\n');
}
