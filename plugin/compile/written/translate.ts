// Rewrites one of the author's selectors for the copies, with the same specificity.
import { ID } from '../../../runtime/attributes.ts';
import { quote } from '../../css/quote.ts';
import { ATTRIBUTE, idOf, NAME, readSelector } from '../../css/selectors.ts';
import { ESCAPE, split, STRING } from '../../css/syntax.ts';
import { standInFor, WRAPPER } from './windows.ts';

const SIMPLE = new RegExp(`${ATTRIBUTE}|${STRING}|[.:#]?${NAME}`, 'gi');
const PSEUDO_ELEMENT = new RegExp(`${ESCAPE}|${STRING}|(::|:(?:before|after|first-l))`, 'gi');

/** `ids` are those that the copies lack. They lack headings too. */
export function translate(text: string, ids: Set<string>): string {
  return text.replace(SIMPLE, (simple) => {
    const standIn = standInFor(simple);
    if (standIn) return `:is(${simple},${standIn})`;
    const [token] = (simple[0] === '#' && readSelector(simple).tokens) || [];
    const id = token && idOf(token);
    return id && ids.has(id) ? `:is(${simple},[${ID}=${quote(id)}])` : simple;
  });
}

/** Each way to read a selector as if one of its child combinators led from `<body>` into a window. */
export function throughWindow(text: string): string[] {
  const parts = split(text, '>');
  return parts
    .slice(1)
    .map((_, index) => parts.with(index, `${parts[index]} :where(${WRAPPER}>*)`).join('>'));
}

/** Keeps a selector from matching anything but a copy. */
export function onlyInWindows(text: string): string {
  const end = [...text.matchAll(PSEUDO_ELEMENT)].find(([, mark]) => mark)?.index ?? text.length;
  return `${text.slice(0, end)}:where(${WRAPPER} *)${text.slice(end)}`;
}
