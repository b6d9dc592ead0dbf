import { ELEMENT, SPY, TOC } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import type { Stop } from '../core/listen.ts';
import type { Heading } from '../manifest.ts';
import { createSlugger } from './outline.ts';

const ASIDE = `nav,dialog,[hidden],[${ELEMENT}],[${SPY}],[${TOC}]`;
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
    const text = textOf(heading).replace(/\s+/g, ' ').trim();
    if (!text || heading.closest(ASIDE)) return [];
    return { id: (heading.id ||= slugOf(text)), text, level: Number(heading.localName[1]) };
  });
}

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
  const holdsHeading = (node: Node) =>
    node instanceof Element && (node.matches(ANY_HEADING) || node.querySelector(ANY_HEADING));
  const touchesHeading = ({ target, addedNodes, removedNodes }: MutationRecord) =>
    (target instanceof Element ? target : target.parentElement)?.closest(ANY_HEADING) ??
    [...addedNodes, ...removedNodes].some(holdsHeading);
  const mutations = new MutationObserver((records) => records.some(touchesHeading) && update());
  mutations.observe(document, { subtree: true, childList: true, characterData: true });
  update();
  return () => mutations.disconnect();
}
