import type { Span } from '../core/geometry.ts';

/** All that a spy's subscribers can read and scrolling does not change. */
export interface Layout {
  height: number;
  maxY: number;
  line: number;
  sections: (Span & { id: string })[];
}

export function isSameLayout(one: Layout, other?: Layout): boolean {
  return (
    one.height === other?.height &&
    one.maxY === other.maxY &&
    one.line === other.line &&
    one.sections.length === other.sections.length &&
    one.sections.every(({ id, top, bottom }, index) => {
      const twin = other.sections[index];
      return id === twin?.id && top === twin.top && bottom === twin.bottom;
    })
  );
}
