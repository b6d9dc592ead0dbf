// Rewrites one of the author's selectors for the copies, with the same specificity.
import selectorParser from 'postcss-selector-parser';
import { ID, STATE, WINDOWS } from '../../../runtime/attributes.ts';
import { quote } from '../../css/quote.ts';

/** What an inert copy cannot be. The script names these on it instead. */
export const MIRRORED = new Set([
  'hover',
  'active',
  'focus',
  'focus-within',
  'focus-visible',
  'checked',
  'target',
]);

const raw = (value: string) => selectorParser.string({ value });
const parse = (text: string) => selectorParser().astSync(text, { lossless: false }).first;

/** `ids` are those that the copies lack. */
export function translate(text: string, ids: Set<string>): string {
  const selector = parse(text);
  const changes: [selectorParser.Node, string][] = [];
  selector.walk((node) => {
    const state = node.type === 'pseudo' && node.value.slice(1).toLowerCase();
    if (node.type === 'id' && ids.has(node.value))
      changes.push([node, `[${ID}=${quote(node.value)}]`]);
    else if (state && MIRRORED.has(state)) changes.push([node, `[${STATE}~=":${state}"]`]);
  });
  for (const [node, alternative] of changes) node.replaceWith(raw(`:is(${node},${alternative})`));
  return selector.toString();
}

/** Each way to read a selector as if one of its child combinators led from `<body>` into a window. */
export function throughWindow(text: string): string[] {
  return parse(text).nodes.flatMap((node, index) => {
    if (node.type !== 'combinator' || node.value !== '>') return [];
    const selector = parse(text);
    selector.at(index).replaceWith(raw(`>:where([${WINDOWS}])>*>`));
    return selector.toString();
  });
}

/** Keeps a selector from matching anything but a copy. */
export function onlyInWindows(text: string): string {
  const selector = parse(text);
  const limit = raw(`:where(div[${WINDOWS}] *)`);
  const pseudoElement = selector.nodes.find((node) => selectorParser.isPseudoElement(node));
  if (pseudoElement) selector.insertBefore(pseudoElement, limit);
  else selector.append(limit);
  return selector.toString();
}
