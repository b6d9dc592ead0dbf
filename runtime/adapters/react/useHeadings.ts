import { useEffect, useState } from 'react';
import type { Heading } from '../../manifest.ts';
import { findHeadings, watchHeadings } from '../../toc/headings.ts';

/** The page's headings, kept current. Those with no id are given one. */
export function useHeadings(selector = 'h2, h3'): Heading[] {
  const [headings, setHeadings] = useState<Heading[]>([]);
  useEffect(() => watchHeadings(() => findHeadings(selector), setHeadings), [selector]);
  return headings;
}
