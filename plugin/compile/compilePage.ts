// Finds the reasons against compiling a page, and what its script would need.
import * as names from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { Feature } from '../features.ts';
import type { Document } from '../html/parse.ts';
import type { PageLink } from '../scan/links.ts';
import { valueOf } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import { compileSpy } from './compileSpy.ts';
import { compileWipe } from './compileWipe.ts';
import { checkScripts, type ScriptsContext } from './knownScripts.ts';
import { checkPage, checkProgress } from './layout.ts';
import type { Page } from './page.ts';
import { reasonAt } from './reason.ts';
import { checkScrollKeys } from './scrollKeys.ts';

export interface Compiled {
  /** What the build tells the script. */
  manifest: object;
  has: Partial<Has>;
}

export interface Subject {
  document: Document;
  features: Feature[];
  links: PageLink[];
  /** Components render into it, or a framework hydrates it. */
  isApp: boolean;
}

/** What the small script has no code for, with the attribute that asks for it. */
const FULL_ONLY: Partial<Record<Feature, [attribute: string, problem: string, fix: string]>> = {
  auto: [names.AUTO, 'finds its variants by itself', `Name the sections with ${names.SECTION}.`],
  shape: [names.SHAPE, 'has a shaped edge', `Take ${names.SHAPE} off.`],
  headless: [names.VARIANT, 'is a variant of your own making', `Use ${names.ONLY} instead.`],
  path: [names.ROUTING, 'gives each section a path', 'Use hashes for the sections.'],
  toc: [names.TOC, 'is filled in the browser', 'Have the headings in the page when it is built.'],
};

const RENDER_FIRST = 'Only a page whose markup is final in the build can be compiled.';

/** The build cannot tell which features such a page will need, nor when it is safe to add nodes to it. */
function checkStatic({ scan, root, elements, reasons }: Page, { isApp }: Subject) {
  const unknown = elements.find(
    (each) => each.hasUnknownParts || each.attrs.some(({ isDynamic }) => isDynamic),
  );
  const template = scan.dormant.size > 0 && elements.find(({ content }) => content);
  if (isApp)
    reasons.push(reasonAt('app', root, 'is rendered or hydrated by components', RENDER_FIRST));
  else if (unknown)
    reasons.push(reasonAt('app', unknown, 'is yet to be filled in by a server', RENDER_FIRST));
  else if (template)
    reasons.push(reasonAt('app', template, 'holds annotated markup', 'Move that into the page.'));
}

function checkDocument(page: Page, { document, features }: Subject) {
  const { scan, root, elements, styles, reasons } = page;
  for (const feature of features) {
    if (!FULL_ONLY[feature]) continue;
    const [attribute, problem, fix] = FULL_ONLY[feature];
    reasons.push(reasonAt('feature', markedWith(scan, attribute).at(-1) ?? root, problem, fix));
  }
  // In quirks mode the root does not scroll the window, so no landing could be put right.
  if (!document.roots.some(({ nodeName }) => nodeName === '#documentType'))
    reasons.push(
      reasonAt('markup', root, 'has no doctype', 'Start the page with <!doctype html>.'),
    );
  // Our tags would become part of what is left open.
  if (document.cutAt !== undefined)
    reasons.push(reasonAt('markup', root, 'is cut short', 'Close its last tag or comment.'));
  // The build has left such rules unread, since their selectors grow beyond all bounds.
  for (const { message, place } of styles.tooDeep)
    reasons.push({ kind: 'size', message, fix: 'Nest the selectors less deeply.', ...place });
  // A link to a hash then leads to another page, and the build would look for the sheets in the wrong place.
  const base = elements.find((each) => each.tagName === 'base' && valueOf(each, 'href'));
  if (base) reasons.push(reasonAt('markup', base, 'moves the URLs of the page', 'Take it out.'));
}

/** The result is for use only if the page has no `reasons` afterwards. */
export function compilePage(page: Page, subject: Subject, context: ScriptsContext): Compiled {
  const { features, links } = subject;
  checkStatic(page, subject);
  checkDocument(page, subject);
  checkScripts(page, context);
  checkPage(page);
  if (features.includes('progress')) checkProgress(page);
  const wipe = features.includes('wipe') ? compileWipe(page) : undefined;
  const isRouted = features.includes('hash');
  const spy = features.includes('spy') ? compileSpy(page, links, isRouted) : undefined;
  const has = {
    only: features.includes('only'),
    progress: features.includes('progress'),
    scrollKeys: features.includes('restoration') && checkScrollKeys(page),
  };
  return {
    manifest: { ...wipe?.manifest, ...spy?.manifest },
    has: { ...has, ...wipe?.has, ...spy?.has },
  };
}
