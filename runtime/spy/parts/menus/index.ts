// For a nav that is nested or long, that scrolls, that hides some of its links, or that asks for `data-active`.
export { concernsSections } from '../../menus/concernsSections.ts';
export { markMore } from '../../menus/markMore.ts';
export { withoutHidden } from '../../menus/withoutHidden.ts';
export { revealCurrent } from '../../menus/reveal.ts';
