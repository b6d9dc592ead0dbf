export { midday, middayHeadless } from './wipe/midday.ts';
export { createSpy } from './spy/createSpy.ts';
export { createSectionRouter } from './router/createSectionRouter.ts';
export { createScrollRestoration } from './restoration/createScrollRestoration.ts';

export type { ActiveVariant } from './events.ts';
export type { MiddayHeadlessOptions, MiddayInstance, MiddayOptions } from './wipe/midday.ts';
export type { Spy } from './spy/createSpy.ts';
export type { SpyOptions } from './spy/spyOptions.ts';
export type { SectionConfig } from './spy/registry.ts';
export type { ScrollState, SectionBounds, SectionState } from './spy/state.ts';
export type { SectionRouter, SectionRouterOptions } from './router/createSectionRouter.ts';
export type {
  ScrollRestoration,
  ScrollRestorationOptions,
} from './restoration/createScrollRestoration.ts';
