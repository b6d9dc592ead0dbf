// What the script of a compiled page needs for its links. It finds them itself, and judges them as the full runtime does.
import * as names from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { CompiledManifest } from '../../runtime/compiled/spy/manifest.ts';
import { stateOf, testFor } from '../css/matching.ts';
import { compoundsOf } from '../css/selectors.ts';
import { MAX_SPIED_LINKS } from '../limits.ts';
import { settingsOf } from '../options.ts';
import type { PageLink } from '../scan/links.ts';
import { has, type Element } from '../scan/markup.ts';
import { spyAttributeFlags } from '../scan/usedFeatures.ts';
import { sectionChecker } from './layout.ts';
import { ancestorsOf, inherited, isWithin, type Page } from './page.ts';
import { nameOf, reasonAt } from './reason.ts';

export interface CompiledSpy {
  manifest: Partial<CompiledManifest>;
  has: Partial<Has>;
}

interface SpiedLink {
  link: Element;
  target: Element;
}

/** The script would take too long to go through them whenever a scroll ends. */
function checkCount({ reasons }: Page, spied: SpiedLink[]) {
  const excess = spied[MAX_SPIED_LINKS];
  if (!excess) return;
  const problem = `is one of ${spied.length} spied links, and the limit is ${MAX_SPIED_LINKS}`;
  reasons.push(reasonAt('size', excess.link, problem, 'Spy on fewer links.'));
}

/** A router that keeps its routes in the hash replaces the sections, so the page would be handed over. */
function checkRoutes({ scan, hasScript, reasons }: Page) {
  const route = hasScript && scan.links.find(({ href }) => /^#!?\//.test(href));
  if (!route) return;
  const problem = `leads to "${route.href}", which is a router's route`;
  const fix = 'If the page has no such router, link to an id or to "#".';
  reasons.push(reasonAt('links', route.element, problem, fix));
}

/**
 * After a reload, the browser takes the hash that scrolling wrote for the target before our script has
 * come, so a section that the reader never chose would be styled as chosen. A scroll margin shows nothing.
 */
function checkTargetRules({ styles, reasons }: Page, sections: Element[]) {
  for (const { selectors, declarations, place } of styles.rules) {
    for (const { text, tokens = [] } of selectors.filter((each) => each.text.includes(':target'))) {
      if (declarations.every(({ property }) => property.startsWith('scroll-'))) continue;
      const tests = compoundsOf(tokens)
        .filter((compound) => compound.some((token) => stateOf(token) === 'target'))
        .map((compound) => testFor(compound, (token) => (stateOf(token) ? 'helps' : undefined)));
      const section = sections.find((each) => tests.some((test) => !test || test(each)));
      if (!section) continue;
      const message = `The rule for "${text}" styles ${nameOf(section)}, a spied section, as the ":target".`;
      const fix = 'Narrow the selector to what is no section, as in ".note:target".';
      reasons.push({ kind: 'rule', message, fix, ...place });
    }
  }
}

/** A link may also lead to a drawer, to a header, or to an empty anchor that is placed above a heading. */
function sectionsAmong({ cascade, root, body }: Page, spied: SpiedLink[]): Element[] {
  const holders = new Set([root, body, ...spied.flatMap(({ link }) => ancestorsOf(link))]);
  const isOther = (target: Element) =>
    holders.has(target) ||
    target.tagName === 'header' ||
    (!target.childNodes.length && cascade.find(target, 'position', /^absolute$/)) ||
    [target, ...ancestorsOf(target)].some((each) => cascade.find(each, 'position', /^fixed$/));
  return [...new Set(spied.map(({ target }) => target))].filter((target) => !isOther(target));
}

/** The boxes around a link that are not around its target. */
const boxesAround = ({ link, target }: SpiedLink) =>
  ancestorsOf(link).filter((box) => !isWithin(target, box));

function hasNestedLinks(spied: SpiedLink[]): boolean {
  const targets = new Set(spied.map(({ target }) => target));
  const holdsAll = (outer: Element) => spied.every(({ target }) => isWithin(target, outer));
  const isNested = (boxes: Element[]) =>
    ['li', 'nav'].some((tag) => boxes.filter(({ tagName }) => tagName === tag).length > 1);
  return spied.some(
    (each) =>
      isNested(boxesAround(each)) ||
      ancestorsOf(each.target).some((outer) => targets.has(outer) && !holdsAll(outer)),
  );
}

/** If one scrolls by a rule that we cannot see, the script hands over. */
const hasLongNav = ({ cascadeByScript }: Page, spied: SpiedLink[]) =>
  [...new Set(spied.flatMap(boxesAround))].some((box) =>
    ['overflow-x', 'overflow-y'].some((name) => cascadeByScript.find(box, name, /auto|scroll/)),
  );

const mayBeHidden = ({ cascade, hasScript, styles }: Page, element: Element) =>
  hasScript ||
  styles.unread.length > 0 ||
  [element, ...ancestorsOf(element)].some(
    (each) =>
      ['hidden', 'aria-hidden', 'inert', 'popover'].some((name) => has(each, name)) ||
      cascade.find(each, 'display', /^none$/) ||
      cascade.find(each, 'visibility', /hidden/),
  );

export function compileSpy(page: Page, links: PageLink[], isRouted: boolean): CompiledSpy {
  const { scan, options } = page;
  const spied = links.flatMap(({ element: link, anchor, isSpied }) =>
    anchor && isSpied ? { link, target: anchor.element } : [],
  );
  checkCount(page, spied);
  checkRoutes(page);
  if (spied.length > MAX_SPIED_LINKS) return { manifest: {}, has: {} };
  const sections = sectionsAmong(page, spied);
  sections.forEach(sectionChecker(page));
  if (isRouted) checkTargetRules(page, sections);

  const { offset, line, activeClass, behavior, timeout } = settingsOf(options, 'hash');
  const listed = spied.filter(({ link }) => inherited(link, names.TOC) !== undefined);
  return {
    manifest: { offset, line, activeClass, behavior, timeout },
    has: {
      ...spyAttributeFlags(scan, options),
      spy: true,
      routing: isRouted,
      nestedLinks: hasNestedLinks(spied),
      longNav: hasLongNav(page, spied),
      hiddenHeadings: listed.some(({ target }) => mayBeHidden(page, target)),
    },
  };
}
