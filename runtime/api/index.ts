export { midday, middayHeadless } from './midday.ts';
export { createSpy } from './createSpy.ts';
export { createSectionRouter } from './createSectionRouter.ts';
export { createScrollRestoration } from './createScrollRestoration.ts';

export type { ActiveVariant } from '../events.ts';
export type { MiddayHeadlessOptions, MiddayInstance, MiddayOptions } from './midday.ts';
export type { Spy } from './createSpy.ts';
export type { SpyOptions } from '../spy/spyOptions.ts';
export type { SectionConfig } from '../spy/registry.ts';
export type { ScrollState, SectionBounds, SectionState } from '../spy/state.ts';
export type { SectionRouter, SectionRouterOptions } from './createSectionRouter.ts';
export type { ScrollRestoration } from './createScrollRestoration.ts';
export type { ScrollRestorationOptions } from '../navigation/restoration/restoreScroll.ts';
