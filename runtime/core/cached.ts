import { loop } from './loop.ts';

/** Remembers a function's answer for each element, until something other than scrolling happens. */
export function cached<Value>(compute: (element: Element) => Value): (element: Element) => Value {
  const answers = new WeakMap<Element, { version: number; value: Value }>();
  return (element) => {
    let answer = answers.get(element);
    if (answer?.version !== loop.version) {
      answers.set(element, (answer = { version: loop.version, value: compute(element) }));
    }
    return answer.value;
  };
}
