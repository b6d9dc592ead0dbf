// What the script of a compiled page needs to mark its links and land them.
import * as names from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { CompiledManifest } from '../../runtime/compiled/spy/manifest.ts';
import { MAX_SPIED_LINKS } from '../limits.ts';
import type { PageLink } from '../scan/links.ts';
import { has, placeOf, valueOf, type Element } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import {
  barsOver,
  checkRootStyle,
  checkTargetRules,
  hasInsets,
  mayJumpLate,
  mayLandFlush,
} from './landing.ts';
import { mayScroll, sectionChecker } from './layout.ts';
import { ancestorsOf, inherited, isWithin, type Page } from './page.ts';
import { Declined } from './reason.ts';
import { isSkipLink } from './skipLink.ts';

export interface CompiledSpy {
  manifest: Partial<CompiledManifest>;
  has: Partial<Has>;
}

interface SpiedLink {
  link: Element;
  target: Element;
}

const refusal = (link: Element, message: string) =>
  new Declined('links', placeOf(link, 'href'), message);

const mayBeHidden = ({ cascade }: Page, element: Element) =>
  [element, ...ancestorsOf(element)].some(
    (each) =>
      ['hidden', 'aria-hidden', 'inert', 'popover'].some((name) => has(each, name)) ||
      cascade.find(each, 'display', /^none$/) ||
      cascade.find(each, 'visibility', /hidden/),
  );

function spiedLinksOf(page: Page, links: PageLink[]): SpiedLink[] {
  const { scan, script } = page;
  const spied = links.flatMap(({ element: link, anchor, fragment, isSpied }) => {
    if (!anchor && scan.legacyNames.has(fragment))
      throw refusal(link, 'This link leads to an <a name>, and not to an id.');
    if (!anchor && isSpied && script)
      throw refusal(link, 'This link leads to nothing, which a script may add later.');
    return anchor && isSpied ? { link, target: anchor.element } : [];
  });
  const targets = spied.map(({ target }) => target);
  return spied.filter(({ link, target }) => !isSkipLink(page, link, target, targets));
}

/** The full runtime has a hidden link give way to one that shows, if it leads to a part of that one's section. */
function checkHiddenLinks(page: Page, spied: SpiedLink[]) {
  const targets = new Set(spied.map(({ target }) => target));
  const holdsAll = (outer: Element) => spied.every(({ target }) => isWithin(target, outer));
  for (const { link, target } of spied) {
    const isPart = ancestorsOf(target).some((outer) => targets.has(outer) && !holdsAll(outer));
    const isNested =
      ancestorsOf(link).filter(({ tagName }) => /^(li|nav)$/.test(tagName)).length > 2;
    if (isPart && !isNested && mayBeHidden(page, link))
      throw refusal(
        link,
        "This link may be hidden, and leads to a part of another link's section.",
      );
  }
}

/** The one value that all the links have for an attribute. */
function sharedValue(spied: SpiedLink[], name: string): string | undefined {
  const [first, ...others] = spied.map(({ link }) => inherited(link, name));
  const index = others.findIndex((value) => value !== first);
  if (index >= 0)
    throw refusal(spied[index + 1]?.link as Element, `The spied links differ in their ${name}.`);
  return first;
}

/** A nav inside another is part of it, and a copy is none. */
function navSelectorOf({ scan }: Page): string {
  const marks = [names.ELEMENT, names.SPY, names.TOC].filter((name) => scan.marked.has(name));
  const navs = marks.map((name) => `[${name}]`).join();
  return `:is(${navs}):not(:is(${navs},[${names.WINDOWS}]) *)`;
}

function needsMoreMarks(page: Page, { link, target }: SpiedLink): boolean {
  const around = ancestorsOf(link).filter((each) => !isWithin(target, each));
  const count = (tag: string) => around.filter(({ tagName }) => tagName === tag).length;
  return (
    page.scan.marked.has(names.ACTIVE_ATTR) ||
    count('li') > 1 ||
    count('nav') > 1 ||
    around.some((box) => mayScroll(page, box))
  );
}

export function compileSpy(
  page: Page,
  links: PageLink[],
  isRouted: boolean,
  hasCopies: boolean,
): CompiledSpy {
  const { scan, options, elements, script, styles } = page;
  const spied = spiedLinksOf(page, links);
  const [nav = page.body] = [names.SPY, names.TOC].flatMap((name) => markedWith(scan, name));
  if (script && !spied.length)
    throw new Declined('links', placeOf(nav), 'No link is spied yet, so a script may add them.');
  if (spied.length > MAX_SPIED_LINKS) {
    const problem = `The page has ${spied.length} spied links, and the limit is ${MAX_SPIED_LINKS}.`;
    throw new Declined('size', placeOf(nav), problem);
  }
  const route = scan.links.find(({ href }) => /^#!?\//.test(href));
  if (script && route) throw refusal(route.element, "This link's hash is a router's.");

  const targets = new Set(spied.map(({ target }) => target));
  const sections = elements.filter((element) => targets.has(element));
  sections.filter((each) => each !== page.body && each !== page.root).forEach(sectionChecker(page));
  checkHiddenLinks(page, spied);
  checkRootStyle(page);
  checkTargetRules(page, sections);
  if (isRouted) sharedValue(spied, names.ROUTING);
  const askedOffset = parseFloat(sharedValue(spied, names.OFFSET) ?? '');
  const offset = isNaN(askedOffset) ? options.offset : askedOffset;
  const behavior = sharedValue(spied, names.BEHAVIOR) ?? options.behavior;
  const linked = [...new Set(links.flatMap(({ anchor }) => anchor?.element ?? []))];
  const bars = offset === undefined ? barsOver(page, linked) : undefined;
  const listed = spied.filter(({ link }) => inherited(link, names.TOC) !== undefined);
  const isUnknown = !!script || styles.unread.length > 0;

  return {
    manifest: {
      navs: navSelectorOf(page),
      sections: sections.map((section) => valueOf(section, 'id') as string),
      linkCount: spied.length,
      bars: bars?.selector,
      offset,
      activeClass: options.activeClass,
      line: options.line,
    },
    has: {
      spy: true,
      routing: isRouted,
      offset: offset !== undefined,
      insets: hasInsets(page, linked),
      stickyBars: (bars ?? barsOver(page, linked)).hasSticky,
      flush: hasCopies && linked.some((target) => mayLandFlush(page, target)),
      instantClicks: behavior === 'instant',
      lateJumps: mayJumpLate(page),
      encodedIds:
        !!script ||
        [...scan.ids.keys()].some((id) => /[^\w.:~-]/.test(id)) ||
        links.some(({ fragment }) => fragment.includes('%')),
      pathLinks: spied.some(({ link }) => !valueOf(link, 'href')?.startsWith('#')),
      forms: !!script || elements.some(({ tagName }) => tagName === 'form'),
      activeClass: !!options.activeClass || scan.marked.has(names.ACTIVE_CLASS),
      activeOn: scan.marked.has(names.ACTIVE_ON),
      moreMarks: spied.some((each) => needsMoreMarks(page, each)),
      markVisible: scan.marked.has(names.MARK_VISIBLE),
      line: options.line !== undefined || scan.marked.has(names.LINE),
      folded: sections.flatMap(ancestorsOf).some(({ tagName }) => tagName === 'details'),
      hiddenHeadings: listed.some(({ target }) => isUnknown || mayBeHidden(page, target)),
    },
  };
}
