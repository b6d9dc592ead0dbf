function loadTiming(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnVisit(): boolean {
  return /reload|back/.test(loadTiming()?.type ?? '');
}

/** Milliseconds after a load or a traversal in which a browser or a router may still jump to the hash. */
export const SETTLING = 250;

export function isLoading(): boolean {
  const end = loadTiming()?.loadEventEnd;
  return !end || performance.now() < end + SETTLING;
}
