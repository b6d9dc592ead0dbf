'use client';

export { Midday } from './Midday.ts';
export { useMidday } from './useMidday.ts';
export { useSectionRef, useSectionRouting } from './useSectionRouting.ts';
export { useScrollSpy } from './useScrollSpy.ts';
export { ScrollSpy } from './ScrollSpy.ts';
export { ElementScroller, ScrollManager, WindowScroller } from './ScrollManager.ts';
export { useHeadings } from './useHeadings.ts';
export { useScrollDirection, useScrollPosition } from './useScrollPosition.ts';

export type { ScrollSpyProps } from './ScrollSpy.ts';
export type { ScrollSpyResult } from './useScrollSpy.ts';
