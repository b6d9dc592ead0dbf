import { VARIANT } from '../attributes.ts';
import { majorityOf, sharesOf, type Strip } from './strips.ts';

const heightOf = (strip?: Strip) => strip && strip.bottom - strip.top;

/** The result gives the variant that the original is to wear over these strips: the one that covers most of it. */
export function chooserOf(original: Element): (strips: Strip[]) => string | null {
  /** The first strip, as of the last choice. */
  let last: Strip | undefined;
  return (strips) => {
    const worn = original.getAttribute(VARIANT);
    const [first] = strips;
    // A variant may change the element's height, and with it the majority. Changing back would never end.
    const isSameEdge = first?.variant === last?.variant && heightOf(first) === heightOf(last);
    const keeps = isSameEdge && strips.some(({ variant }) => variant === worn);
    last = first;
    return keeps ? worn : (majorityOf(sharesOf(strips)) ?? worn);
  };
}
