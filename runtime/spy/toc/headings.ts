import { LABEL, TOC_SKIP } from '../../attributes.ts';
import { attempt } from '../../core/attempt.ts';
import { findAll } from '../../core/findAll.ts';
import type { Stop } from '../../core/listen.ts';
import type { Heading } from '../../manifest.ts';
import { ANY_NAV } from '../../navs.ts';
import { entryLabelOf, type Tree } from './label.ts';
import { withIds, type Entry } from './outline.ts';

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
const LEFT_OUT = `nav,${ANY_NAV},${DIALOG},[hidden],[${TOC_SKIP}]:not([${TOC_SKIP}=false])`;
const ANY_HEADING = 'h1,h2,h3,h4,h5,h6';

const DOM: Tree<Node> = {
  textOf: (node) => (node instanceof Element ? undefined : node instanceof Text ? node.data : ''),
  nameOf: (element) => (element as Element).localName,
  attributeOf: (element, name) => (element as Element).getAttribute(name),
  childrenOf: (element) => element.childNodes,
};

/** The content's headings. Those with no id are given one. */
export function findHeadings(selector: string, scope?: ParentNode | null): Entry[] {
  const found = findAll(selector, scope ?? document)
    .filter((element) => !element.closest(LEFT_OUT) && !element.matches('[aria-hidden=true]'))
    .map((element) => ({ element, ...entryLabelOf(element, DOM) }))
    .filter(({ entry }) => entry);
  const nameless = found.filter(({ element }) => !element.id);
  for (const { element, id, alias } of withIds(nameless, (id) => !!document.getElementById(id))) {
    element.id = id;
    if (alias) element.appendChild(document.createElement('span')).id = alias;
  }
  return found.map(({ element, entry, phrases }) => ({
    id: element.id,
    text: entry,
    level: Number(element.localName[1]),
    phrases,
  }));
}

const holdsHeading = (node: Node) =>
  node instanceof Element && (node.matches(ANY_HEADING) || node.querySelector(ANY_HEADING));
const touchesHeading = ({ target, attributeName, addedNodes, removedNodes }: MutationRecord) =>
  (target instanceof Element ? target : target.parentElement)?.closest(ANY_HEADING) ??
  (attributeName ? [target] : [...addedNodes, ...removedNodes]).some(holdsHeading);

export const isSameHeadings = (headings: Heading[], others?: Heading[]): boolean =>
  JSON.stringify(headings) === JSON.stringify(others);

// One observer serves all: with one each, every list would be told of every other being filled.
const updates = new Set<() => void>();
let mutations: MutationObserver | undefined;

/** Calls back with the headings now, and whenever they have changed. */
export function watchHeadings(find: () => Entry[], onChange: (headings: Entry[]) => void): Stop {
  let known: Entry[] | undefined;
  function update() {
    const headings = find();
    if (!isSameHeadings(headings, known)) onChange(headings);
    known = headings;
  }
  update();
  updates.add(update);
  mutations ??= new MutationObserver((records) => {
    if (records.some(touchesHeading)) for (const each of updates) attempt(each);
  });
  mutations.observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['hidden', LABEL, TOC_SKIP],
  });
  return () => {
    updates.delete(update);
    if (!updates.size) mutations?.disconnect();
  };
}
