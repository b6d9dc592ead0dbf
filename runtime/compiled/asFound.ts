import { ELEMENT, ONLY, PROGRESS } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { handOver, type Feature } from './frames.ts';

/** The script finds these once, at its start. */
const find = () => findAll(`[${ELEMENT}],[${ONLY}],[${PROGRESS}]`);

/** Hands over when another of them comes, or one goes. */
export function asFound(): Feature {
  const known = find();
  return {
    measure({ hasNewMarkup }) {
      const found = hasNewMarkup ? find() : known;
      if (found.length !== known.length || !found.every((each) => known.includes(each))) handOver();
    },
    draw() {},
  };
}
