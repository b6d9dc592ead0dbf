function loadTiming(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnVisit(): boolean {
  return /reload|back/.test(loadTiming()?.type ?? '');
}

/** Milliseconds after a load or a navigation in which a browser or a router may still jump to the hash. */
const SETTLING = 250;

/** Whether a jump to the hash would still be the work of the load, or of a navigation at this time. */
export function isSettling(since: number): boolean {
  return performance.now() < Math.max(since, loadTiming()?.loadEventEnd || Infinity) + SETTLING;
}
