/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnVisit(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return /reload|back/.test(load?.type ?? '');
}
