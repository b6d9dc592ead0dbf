import type { Span } from '../core/geometry.ts';
import type { ActiveVariant } from '../events.ts';

/** One side of a shaped section's outline. */
export interface Cut {
  box: DOMRect;
  /** The styles of a box that makes this cut, in a window whose top edge is there. */
  styleAt(top: number): string;
}

export interface Strip extends Span {
  variant: string;
  /** It shows only on these sides of outlines. */
  cuts?: Cut[];
}

/** Splits the element's height into strips, top to bottom. Later sections cover earlier ones. */
export function stripsUnder(element: Span, sections: readonly Strip[], fallback: string): Strip[] {
  const strips: Strip[] = [];
  for (let top = element.top; top < element.bottom;) {
    let { bottom } = element;
    let variant = fallback;
    for (const section of sections) {
      if (section.bottom <= top) continue;
      if (section.top <= top) variant = section.variant;
      bottom = Math.min(bottom, section.top > top ? section.top : section.bottom);
    }
    const last = strips.at(-1);
    if (last?.variant === variant) last.bottom = bottom;
    else strips.push({ top, bottom, variant });
    top = bottom;
  }
  return strips;
}

/** Each variant's share of the strips, in the order in which they first appear from the top. */
export function sharesOf(strips: readonly Strip[]): ActiveVariant[] {
  const shares: ActiveVariant[] = [];
  let total = 0;
  for (const { top, bottom, variant } of strips) {
    const share = shares.find(({ name }) => name === variant);
    if (share) share.progress += bottom - top;
    else shares.push({ name: variant, progress: bottom - top });
    total += bottom - top;
  }
  for (const share of shares) share.progress /= total;
  return shares;
}

/** The variant with the largest share. Of equals, the first. */
export function majorityOf(shares: readonly ActiveVariant[]): string | undefined {
  let most = shares[0];
  for (const share of shares) if (most && share.progress > most.progress) most = share;
  return most?.name;
}
