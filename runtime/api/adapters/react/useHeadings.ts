import { useEffect, useState } from 'react';
import type { Stop } from '../../../core/listen.ts';
import type { Heading } from '../../../manifest.ts';
import { findHeadings, isSameHeadings, watchHeadings } from '../../../spy/toc/headings.ts';
import { watchReachable } from '../../../spy/toc/watchReachable.ts';

/** The page's headings that a link can reach, kept current. Those with no id are given one. */
export function useHeadings(selector = 'h2, h3'): Heading[] {
  const [headings, setHeadings] = useState<Heading[]>([]);
  useEffect(() => {
    let stopReachable: Stop | undefined;
    function follow(entries: Heading[]) {
      const all = entries.map(({ id, text, level }) => ({ id, text, level }));
      stopReachable?.();
      stopReachable = watchReachable(
        all.map(({ id }) => id),
        (ids) => {
          const reachable = all.filter(({ id }) => ids.has(id));
          setHeadings((before) => (isSameHeadings(reachable, before) ? before : reachable));
        },
      );
    }
    const stop = watchHeadings(() => findHeadings(selector), follow);
    return () => {
      stop();
      stopReachable?.();
    };
  }, [selector]);
  return headings;
}
