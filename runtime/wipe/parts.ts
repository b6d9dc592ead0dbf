// The wipe's parts. Each is called with its trigger, and gives nothing until it has come.
import { part } from '../core/part.ts';

/** Sections that stay put, lie in a pane, or cover one another. */
export const moving = /* @__PURE__ */ part('moving', () => import('./parts/moving/index.ts'));
/** What is done about a copy that fails its check. */
export const live = /* @__PURE__ */ part('live', () => import('./parts/live/index.ts'));
/** Content that is more than its markup: fields, shadow roots, drawings, scrolled boxes. */
export const rich = /* @__PURE__ */ part('rich', () => import('./parts/rich/index.ts'));
/** Animations, and transitions too long to wait for. */
export const animations = /* @__PURE__ */ part(
  'animations',
  () => import('./parts/animations/index.ts'),
);
/** Copies that filter or blend what lies behind them. */
export const glass = /* @__PURE__ */ part('glass', () => import('./parts/glass/index.ts'));
/** Windows for WebKit. */
export const boxed = /* @__PURE__ */ part('boxed', () => import('./parts/boxed/index.ts'));
/** A large element, whose closed menus are left out of its copies. */
export const folds = /* @__PURE__ */ part('folds', () => import('./parts/folds/index.ts'));
/** Rules that look for the element's variant with `:has()`. */
export const has = /* @__PURE__ */ part('has', () => import('./parts/has/index.ts'));
/** A page of many sections, which are not all measured again at each change. */
export const many = /* @__PURE__ */ part('many', () => import('./parts/many/index.ts'));
