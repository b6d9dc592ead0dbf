import { AttributeAction, isTraversal, parse, SelectorType, type Selector } from 'css-what';
import { testFor } from '../css/matching.ts';
import { find, isElement, type Element, type Node } from '../scan/markup.ts';

// A key is something that a selector asks of one element, and that can be looked up.
const wordKeys = (name: string, value: string) =>
  value.match(/\S+/g)?.map((word) => `[${name}~=${word}`.toLowerCase()) ?? [];
const placeKey = (tag: string, pseudo: string, place: number) => `${tag}:${pseudo}(${place})`;

function keysOfSelector(parts: Selector[]): string[] {
  let tag = '*';
  return parts.flatMap((part) => {
    if (isTraversal(part)) tag = '*';
    else if (part.type === SelectorType.Tag) tag = part.name.toLowerCase();
    else if (part.type === SelectorType.Attribute) {
      const isWhole = [AttributeAction.Equals, AttributeAction.Element].includes(part.action);
      if (isWhole) return wordKeys(part.name, part.value);
    } else if (part.type === SelectorType.Pseudo && /^nth-(child|of-type)$/.test(part.name)) {
      if (/^\s*\d+\s*$/.test(`${part.data}`)) return placeKey(tag, part.name, Number(part.data));
    }
    return [];
  });
}

/** The elements in page order, and for each of these keys the index of the first that has it. */
function indexOf(roots: Node[], keys: Set<string>) {
  const elements: Element[] = [];
  const firsts = new Map<string, number>();
  function visit(nodes: Node[]) {
    const counts = new Map<string, number>();
    for (const [index, element] of nodes.filter(isElement).entries()) {
      const ofType = (counts.get(element.tagName) ?? 0) + 1;
      counts.set(element.tagName, ofType);
      const own = [
        ...element.attrs.flatMap(({ name, value }) => wordKeys(name, value)),
        ...['*', element.tagName.toLowerCase()].flatMap((tag) => [
          placeKey(tag, 'nth-child', index + 1),
          placeKey(tag, 'nth-of-type', ofType),
        ]),
      ];
      for (const key of own)
        if (keys.has(key) && !firsts.has(key)) firsts.set(key, elements.length);
      elements.push(element);
      visit(element.childNodes);
    }
  }
  visit(roots);
  return { elements, firsts };
}

function read(selector: string) {
  try {
    const data = parse(selector);
    const matches = testFor([{ type: SelectorType.Pseudo, name: 'is', data }], () => undefined);
    return matches && data.length
      ? { selector, matches, alternatives: data.map(keysOfSelector) }
      : [];
  } catch {
    return [];
  }
}

/**
 * As `querySelector` for each of many selectors, but a malformed one finds nothing. Combinators
 * only lead forwards, so a search starts where all that its selector names has appeared.
 */
export function selectEach(selectors: string[], roots: Node[]): Map<string, Element | undefined> {
  const queries = [...new Set(selectors)].flatMap(read);
  const keys = new Set(queries.flatMap(({ alternatives }) => alternatives.flat()));
  if (queries.length < 2 || !keys.size) {
    return new Map(queries.map(({ selector, matches }) => [selector, find(roots, matches)]));
  }
  const { elements, firsts } = indexOf(roots, keys);
  const startOf = (all: string[]) => Math.max(0, ...all.map((key) => firsts.get(key) ?? Infinity));
  return new Map(
    queries.map(({ selector, matches, alternatives }) => {
      let index = Math.min(...alternatives.map(startOf));
      while (index < elements.length && !matches(elements[index] as Element)) index++;
      return [selector, elements[index]];
    }),
  );
}
