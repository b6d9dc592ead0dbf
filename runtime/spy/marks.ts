import { ACTIVE_ATTR, ACTIVE_CLASS, PARENT } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { setAttribute } from '../core/write.ts';
import { inherited } from './links.ts';

export interface MarkOptions {
  /** Class names for the current link, separated by spaces. */
  activeClass?: string;
  /** Whether the current link also gets `data-active`. */
  activeAttr?: boolean;
}

function mark(element: Element, name: string, value: string): Stop {
  const authored = element.getAttribute(name);
  element.setAttribute(name, value);
  // A mark that was there already is one of ours, from a router's snapshot of the page.
  return () => setAttribute(element, name, authored === value ? null : authored);
}

/** The links above this one in a nav nested as lists, or as Bootstrap nests: a link, then a `<nav>`. */
function parentsOf(link: Element, nav: Element): Element[] {
  const parents: Element[] = [];
  for (let node = link.parentElement; node && node !== nav; node = node.parentElement) {
    const parent = node.matches('li')
      ? node.querySelector('a')
      : node.matches('nav a + nav') && node.previousElementSibling;
    if (parent && parent !== link && !parents.includes(parent)) parents.push(parent);
  }
  return parents;
}

/** Marks a link as current, and its parents as such. The result takes the marks off. */
export function markCurrent(link: Element, nav: Element, options: MarkOptions): Stop {
  const classes = (inherited(link, ACTIVE_CLASS) ?? options.activeClass)?.match(/\S+/g) ?? [];
  const hasAttr = options.activeAttr || inherited(link, ACTIVE_ATTR) !== undefined;
  if (classes.length) link.classList.add(...classes);
  return stopAll(
    mark(link, 'aria-current', 'location'),
    hasAttr ? mark(link, 'data-active', 'true') : undefined,
    ...parentsOf(link, nav).map((parent) => mark(parent, PARENT, '')),
    () => {
      if (!classes.length) return;
      link.classList.remove(...classes);
      if (!link.className) link.removeAttribute('class');
    },
  );
}
