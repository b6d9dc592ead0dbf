import { AUTO, ELEMENT, SPY, TOC } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { findAll } from '../core/findAll.ts';
import type { Stop } from '../core/listen.ts';
import type { Heading } from '../manifest.ts';
import { createSlugger, titleFrom } from './outline.ts';

const ASIDE = `nav,dialog,[hidden],[${ELEMENT}],[${AUTO}],[${SPY}],[${TOC}]`;
const ANY_HEADING = 'h1,h2,h3,h4,h5,h6';

function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('script,style,[aria-hidden=true]')) return '';
  return node.matches('br') ? ' ' : [...node.childNodes].map(textOf).join('');
}

/** The content's headings. Those with no id are given one. */
export function findHeadings(selector: string, scope?: ParentNode | null): Heading[] {
  const slugOf = createSlugger((id) => !!document.getElementById(id));
  return findAll(selector, scope ?? document).flatMap((heading) => {
    const text = titleFrom(textOf(heading));
    if (!text || heading.closest(ASIDE)) return [];
    return { id: (heading.id ||= slugOf(text)), text, level: Number(heading.localName[1]) };
  });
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
