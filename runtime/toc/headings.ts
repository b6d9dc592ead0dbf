import { AUTO, ELEMENT, SPY, TOC } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { findAll } from '../core/findAll.ts';
import type { Stop } from '../core/listen.ts';
import type { Heading } from '../manifest.ts';
import { labelOf, type Tree } from './label.ts';
import { withIds } from './outline.ts';

const ASIDE = `nav,dialog,[hidden],[${ELEMENT}],[${AUTO}],[${SPY}],[${TOC}]`;
const ANY_HEADING = 'h1,h2,h3,h4,h5,h6';

const DOM: Tree<Node> = {
  textOf: (node) => (node instanceof Element ? undefined : node instanceof Text ? node.data : ''),
  nameOf: (element) => (element as Element).localName,
  attributeOf: (element, name) => (element as Element).getAttribute(name),
  childrenOf: (element) => element.childNodes,
};

/** The content's headings. Those with no id are given one. */
export function findHeadings(selector: string, scope?: ParentNode | null): Heading[] {
  const found = findAll(selector, scope ?? document)
    .filter((element) => !element.closest(ASIDE) && !element.matches('[aria-hidden=true]'))
    .map((element) => ({ element, ...labelOf(element, DOM) }))
    .filter(({ text }) => text);
  const nameless = found.filter(({ element }) => !element.id);
  for (const { element, id, alias } of withIds(nameless, (id) => !!document.getElementById(id))) {
    element.id = id;
    if (alias) element.appendChild(document.createElement('span')).id = alias;
  }
  return found.map(({ element, text }) => ({
    id: element.id,
    text,
    level: Number(element.localName[1]),
  }));
}

const holdsHeading = (node: Node) =>
  node instanceof Element && (node.matches(ANY_HEADING) || node.querySelector(ANY_HEADING));
const touchesHeading = ({ target, addedNodes, removedNodes }: MutationRecord) =>
  (target instanceof Element ? target : target.parentElement)?.closest(ANY_HEADING) ??
  [...addedNodes, ...removedNodes].some(holdsHeading);

// One observer serves all: with one each, every list would be told of every other being filled.
const updates = new Set<() => void>();
let mutations: MutationObserver | undefined;

/** Calls back with the headings now, and whenever they have changed. */
export function watchHeadings(
  find: () => Heading[],
  onChange: (headings: Heading[]) => void,
): Stop {
  let known = '';
  function update() {
    const headings = find();
    const state = JSON.stringify(headings);
    if (state !== known) onChange(headings);
    known = state;
  }
  update();
  updates.add(update);
  mutations ??= new MutationObserver((records) => {
    if (records.some(touchesHeading)) for (const each of updates) attempt(each);
  });
  mutations.observe(document, { subtree: true, childList: true, characterData: true });
  return () => {
    updates.delete(update);
    if (!updates.size) mutations?.disconnect();
  };
}
