import type { Item, Sheet } from './parseSheet.ts';

/** The places of a sheet's items, by the keys of their selectors. Those with no key are under undefined. */
type Index = Map<string | undefined, number[]>;

/** Pages share their sheets. */
const indexes = new WeakMap<Sheet, Index>();

function indexOf({ items }: Sheet): Index {
  const index: Index = new Map();
  items.forEach((item, place) => {
    for (const key of item.kind === 'rule' ? item.selectors.map((each) => each.key) : [undefined]) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(place);
    }
  });
  return index;
}

/** A sheet's items in their order, but for the rules whose subject needs a key that is not among these. */
export function itemsFor(sheet: Sheet, keys: Set<string>): Item[] {
  const index = indexes.get(sheet) ?? indexOf(sheet);
  indexes.set(sheet, index);
  // The shorter list, since a page may have many keys and many small sheets.
  const shared =
    keys.size < index.size ? keys : [...index.keys()].filter((key) => key && keys.has(key));
  const places = new Set([undefined, ...shared].flatMap((key) => index.get(key) ?? []));
  return [...places].sort((a, b) => a - b).map((place) => sheet.items[place] as Item);
}
