import { SECTION } from '../../attributes.ts';
import { decode } from '../../core/fragment.ts';
import { registeredIds } from '../registeredIds.ts';
import { spied } from '../spied.ts';
import type { Section } from '../track.ts';

/** The ids that the navs linked to when a list of sections was found, whether or not they were there. */
const linkedIds = new WeakMap<Section[], Set<string>>();

function idsLinkedFor(sections: Section[]): Set<string> {
  let ids = linkedIds.get(sections);
  if (!ids) {
    const links = [...spied.navs].flatMap((nav) => [...nav.querySelectorAll('a')]);
    const written = links.map(({ hash = '' }) => hash.slice(1));
    linkedIds.set(sections, (ids = new Set([...written, ...written.map(decode)])));
  }
  return ids;
}

/** Whether a mutation of links or ids may change a list of sections, or the bars above them. */
export function concernsSections(
  { target, attributeName, addedNodes, removedNodes }: MutationRecord,
  sections: Section[],
): boolean {
  const isSought = (name: string | null) =>
    name && (idsLinkedFor(sections).has(name) || registeredIds.has(name));
  const maybeSection = (element: Element) =>
    isSought(element.id) ||
    isSought(element.getAttribute('name')) ||
    element.matches(`:is(section,[${SECTION}])[id]`);
  const holdsSection = (node: Node) =>
    node instanceof Element && [node, ...node.querySelectorAll('[id],[name]')].some(maybeSection);
  return (
    ['id', 'name', SECTION].includes(attributeName ?? '') ||
    // A bar comes and goes beside a section, or beside what holds it.
    target.contains(sections.at(-1)?.element ?? null) ||
    [...spied.navs].some((nav) => nav.contains(target) || target.contains(nav)) ||
    [...addedNodes, ...removedNodes].some(holdsSection)
  );
}
