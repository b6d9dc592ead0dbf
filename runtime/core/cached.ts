import { loop } from './loop.ts';

/** Remembers a function's answer for each element, until something other than scrolling happens. */
export function cached<Value>(compute: (element: Element) => Value): (element: Element) => Value {
  let version: number | undefined;
  let values: WeakMap<Element, Value>;
  return (element) => {
    if (version !== loop.version) values = new WeakMap();
    version = loop.version;
    if (!values.has(element)) values.set(element, compute(element));
    return values.get(element) as Value;
  };
}
