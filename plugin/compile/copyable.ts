// What the copies of a compiled page cannot show.
import { ELEMENT, SECTION } from '../../runtime/attributes.ts';
import { UNCOPIED } from '../../runtime/wipe/richTags.ts';
import { has, valueOf, type Element } from '../scan/markup.ts';
import { ANY, HAS_NO_BOX, refuse, type Hazard } from './layout.ts';
import { ancestorsOf, treeOf, type Page } from './page.ts';
import { nameOf, reasonAt } from './reason.ts';

/** A view transition takes its picture of the original, which is unseen while the copies show. */
const NAMED: Hazard = {
  values: { 'view-transition-name': ANY },
  problem: 'takes part in view transitions by itself',
  fix: 'Take its name off.',
};

const STAYS = /fixed|sticky/;

/** A copy is held in the view as the element is. The twin of a box around it holds nothing. */
const HOLDER: Hazard = {
  values: { position: STAYS },
  problem: 'holds the element that wipes in the view',
  fix: `Put ${ELEMENT} on this box.`,
};

const BY_VARIANT = /currentcolor|var\(|inherit/i;

/** A copy's `url(#id)` leads to the original's gradient, so that would keep one colour across a boundary. */
const takesColour = ({ cascade }: Page, stop: Element) =>
  BY_VARIANT.test(valueOf(stop, 'stop-color') ?? '') ||
  cascade
    .valuesOf(stop, 'stop-color')
    .some(({ text, selector }) => selector || BY_VARIANT.test(text));

export function checkCopyable(page: Page, element: Element): void {
  const decline = (problem: string, fix: string) =>
    page.reasons.push(reasonAt('markup', element, problem, fix));

  if (!page.cascade.find(element, 'position', STAYS))
    for (const box of ancestorsOf(element)) refuse(page, box, HOLDER);
  for (const each of treeOf([element])) {
    refuse(page, each, NAMED);
    // Its copy would be blank.
    if (UNCOPIED.test(each.tagName) && !HAS_NO_BOX.test(each.tagName))
      decline(`holds ${nameOf(each)}`, 'Use a picture or inline SVG, or move it out.');
    // Its copy would run out of step, so the page would hand over.
    if (each.tagName.startsWith('animate'))
      decline(`holds ${nameOf(each)}`, 'Animate it with CSS.');
    if (each.tagName === 'stop' && takesColour(page, each))
      decline(
        'holds a gradient whose colours may differ by variant',
        'Give each stop a fixed colour, as an attribute.',
      );
    // The copies of the outer would show the inner as it was.
    if (each !== element && has(each, ELEMENT))
      decline(`holds ${nameOf(each)}, which wipes too`, `Keep one ${ELEMENT}.`);
    // It would not scroll with the page.
    if (has(each, SECTION)) decline('is or holds a section', `Take ${SECTION} off.`);
  }
}
