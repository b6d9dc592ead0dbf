export { midday, middayHeadless } from './wipe/midday.ts';
export { createSpy } from './createSpy.ts';
export { createSectionRouter } from './navigation/createSectionRouter.ts';
export { createScrollRestoration } from './navigation/createScrollRestoration.ts';

export type { ActiveVariant } from './events.ts';
export type { MiddayHeadlessOptions, MiddayInstance, MiddayOptions } from './wipe/midday.ts';
export type { Spy } from './createSpy.ts';
export type { SpyOptions } from './spy/spyOptions.ts';
export type { SectionConfig } from './spy/registry.ts';
export type { ScrollState, SectionBounds, SectionState } from './spy/state.ts';
export type { SectionRouter, SectionRouterOptions } from './navigation/createSectionRouter.ts';
export type {
  ScrollRestoration,
  ScrollRestorationOptions,
} from './navigation/createScrollRestoration.ts';
