import { loop } from './loop.ts';

/** Remembers a function's answer for each object. */
export function remembered<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** Remembers a function's answer for each element, until something other than scrolling happens. */
export function cached<Value>(compute: (element: Element) => Value): (element: Element) => Value {
  let version: number | undefined;
  let recall = compute;
  return (element) => {
    if (version !== loop.version) recall = remembered(compute);
    version = loop.version;
    return recall(element);
  };
}
