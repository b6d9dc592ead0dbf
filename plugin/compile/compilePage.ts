// Decides whether a page is compiled, and compiles it. In doubt it is not, and gets the full runtime.
import * as names from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { CompiledManifest } from '../../runtime/compiled/spy/manifest.ts';
import type { Feature } from '../features.ts';
import type { Document } from '../html/parse.ts';
import type { PageLink } from '../scan/links.ts';
import { placeOf, valueOf, type Element } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import { compileSpy } from './compileSpy.ts';
import { compileWipe, type CompiledWipe } from './compileWipe.ts';
import { checkPage, checkProgress } from './layout.ts';
import type { Page } from './page.ts';
import { Declined } from './reason.ts';
import { checkScrollKeys } from './scrollKeys.ts';

export interface Compiled {
  wipe?: CompiledWipe;
  manifest: Partial<CompiledManifest>;
  has: Partial<Has>;
}

export interface Subject {
  document: Document;
  features: Feature[];
  links: PageLink[];
  /** Components render into it, or a framework hydrates it. */
  isApp: boolean;
}

/** What only the full runtime does, with the attribute that asks for it. */
const FULL_ONLY: Partial<Record<Feature, [what: string, attribute: string]>> = {
  auto: [names.AUTO, names.AUTO],
  shape: [names.SHAPE, names.SHAPE],
  headless: ['Headless mode', names.VARIANT],
  path: ['Path mode', names.ROUTING],
  toc: ['A table of contents that the browser fills', names.TOC],
};

function checkWhole(
  { scan, root, elements, styles }: Page,
  { document, features, isApp }: Subject,
) {
  const placeOfMark = (name: string) => placeOf(markedWith(scan, name).at(-1) ?? root, name);
  if (isApp)
    throw new Declined('app', placeOf(root), 'Components render this page, or hydrate it.');
  const unknown = elements.find(
    (each) => each.hasUnknownParts || each.attrs.some(({ isDynamic }) => isDynamic),
  );
  if (unknown)
    throw new Declined('app', placeOf(unknown), 'A server has yet to fill in this page.');
  const template = scan.dormant.size > 0 && elements.find(({ content }) => content);
  if (template)
    throw new Declined('app', placeOf(template), 'A <template> holds annotated markup.');
  for (const feature of features) {
    const [what, attribute = ''] = FULL_ONLY[feature] ?? [];
    if (what)
      throw new Declined('feature', placeOfMark(attribute), `${what} needs the full runtime.`);
  }
  if (
    !document.roots.some(({ nodeName }) => nodeName === '#documentType') ||
    document.cutAt !== undefined
  )
    throw new Declined('markup', placeOf(root), 'The page has no doctype, or is cut short.');
  const base = elements.find((each) => each.tagName === 'base' && valueOf(each, 'href'));
  if (base) throw new Declined('markup', placeOf(base), 'The page has a <base>.');
  const [malformed] = styles.malformed;
  if (malformed) throw new Declined('rule', malformed.place, malformed.message);
}

/** Our attribute goes right after a tag's name, and the parser makes up some tags and repeats others. */
function checkWritable(elements: Element[], { body }: Page) {
  const made = elements.find((each) => each === body || !each.sourceCodeLocation?.startTag);
  if (made)
    throw new Declined(
      'markup',
      placeOf(made),
      `<${made.tagName}> cannot be a section or an element here.`,
    );
}

function compile(page: Page, subject: Subject): Compiled {
  const { features, links } = subject;
  checkWhole(page, subject);
  checkPage(page);
  const wipe = features.includes('wipe') ? compileWipe(page) : undefined;
  checkWritable(wipe?.anchored ?? [], page);
  if (features.includes('progress')) checkProgress(page);
  const isRouted = features.includes('hash');
  const spy = features.includes('spy') ? compileSpy(page, links, isRouted, !!wipe?.css) : undefined;
  const has = {
    scrollKeys: features.includes('restoration') && checkScrollKeys(page),
    scripts: !!page.script,
    only: features.includes('only'),
    progress: features.includes('progress'),
  };
  return {
    wipe,
    manifest: { ...wipe?.manifest, ...spy?.manifest },
    has: { ...has, ...wipe?.has, ...spy?.has },
  };
}

/** Undefined if the page has `reasons` against it. */
export function compilePage(page: Page, subject: Subject): Compiled | undefined {
  try {
    const compiled = compile(page, subject);
    return page.reasons.length ? undefined : compiled;
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    page.reasons.push(error.reason);
  }
}
