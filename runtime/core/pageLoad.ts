/** What the browser has recorded of this document's load. */
export const pageLoad = (): PerformanceNavigationTiming | undefined =>
  (window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0];
