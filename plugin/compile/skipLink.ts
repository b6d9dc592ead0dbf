// Tells a skip link as the full runtime does, but from the rules.
import { valueOf, type Element } from '../scan/markup.ts';
import { NEGATIVE } from './layout.ts';
import { isWithin, type Page } from './page.ts';

const PLACING = ['top', 'left', 'margin-top', 'transform', 'translate'];
const FAR_OUT = /(^|[\s(*,])-\d{3}/;

/** A small negative offset may only centre a dot. That of a skip link goes with the focus. */
function isOutOfSight({ cascade }: Page, link: Element): boolean {
  function comesWithFocus(property: string) {
    const values = cascade.valuesOf(link, property);
    const isOut = values.map(({ text }) => NEGATIVE.test(text));
    return (
      values.some(({ selector }) => selector?.includes(':focus')) &&
      isOut.includes(true) &&
      (isOut.includes(false) || !values.at(-1)?.isSure)
    );
  }
  return (
    !!cascade.find(link, 'width', /^1px$/) ||
    PLACING.some((property) => cascade.find(link, property, FAR_OUT) || comesWithFocus(property))
  );
}

function holdsMain({ elements }: Page, target: Element): boolean {
  const main = elements.find((each) => each.tagName === 'main' || valueOf(each, 'role') === 'main');
  return !!main && isWithin(main, target);
}

const holdsOthers = (target: Element, targets: Element[]) =>
  targets.some((each) => each !== target) && targets.every((each) => isWithin(each, target));

/** `targets` are those of all the spied links. */
export function isSkipLink(
  page: Page,
  link: Element,
  target: Element,
  targets: Element[],
): boolean {
  const isAway = isOutOfSight(page, link);
  return page.cascade.find(link, 'position', /absolute|fixed/)
    ? isAway || holdsMain(page, target) || holdsOthers(target, targets)
    : isAway && holdsMain(page, target);
}
