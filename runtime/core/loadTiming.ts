export function loadTiming(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnVisit(): boolean {
  return /reload|back/.test(loadTiming()?.type ?? '');
}
