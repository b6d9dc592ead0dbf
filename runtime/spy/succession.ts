import type { Section } from './track.ts';

/** Gives the target that follows each one, in a list that is replaced whenever it changes. */
export function createSuccession(sectionsNow: () => Section[]) {
  let known: Section[] | undefined;
  let successors = new Map<Element, Element | undefined>();
  return (target: Element): Element | undefined => {
    if (known !== sectionsNow()) {
      known = sectionsNow();
      const targets = [...new Set(known.map(({ element }) => element))];
      successors = new Map(targets.map((each, index) => [each, targets[index + 1]]));
    }
    return successors.get(target);
  };
}
