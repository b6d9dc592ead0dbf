// The one table of features. The build bundles and chooses by it, and the browser starts by it.
import {
  AUTO,
  ELEMENT,
  LINE,
  ONLY,
  PROGRESS,
  SCROLL_KEY,
  SHAPE,
  SPY,
  THEME,
  TOC,
  VARIANT,
} from '../attributes.ts';
import { readSettings } from '../settings.ts';
import { has, isHeadless, isRouted, isSpied, isWiped } from './needs.ts';
import { SPY_ADD_ON_ROWS } from './spyAddOnRows.generated.ts';

export interface FeatureRow {
  /** The attributes that ask for it. */
  attributes: string[];
  /** Whether the page asks for it, where it takes more to tell than those attributes. */
  isNeeded?(): boolean;
  /**
   * A page's script is bundled ahead of time, with at most one feature for each slot. A feature with
   * no slot is an add-on. It is bundled by itself and put before that script.
   */
  slot?: string;
  /** The feature that it cannot do without. */
  requires?: string;
  /** It only plugs into another feature, so it can start before any markup asks for it. */
  isPassive?: boolean;
  /** It runs on each element by `eachElement`, under its own name. */
  isPerElement?: boolean;
  /** Written out, so that any bundler gives it a file. Without it, only a build starts the feature. */
  load?(): Promise<{ start(): void }>;
}

/** In starting order, by the name of the module in this folder that starts each. */
const TABLE = {
  auto: { attributes: [AUTO], isPassive: true, load: () => import('./auto.ts') },
  shape: { attributes: [SHAPE], isPassive: true, load: () => import('./shape.ts') },
  only: { attributes: [ONLY], load: () => import('./only.ts') },
  theme: { attributes: [THEME], isPassive: true, load: () => import('./theme.ts') },
  headless: {
    attributes: [VARIANT],
    isNeeded: isHeadless,
    slot: 'wipe',
    load: () => import('./headless.ts'),
  },
  wipe: {
    attributes: [ELEMENT, AUTO],
    isNeeded: () => isWiped() && !isHeadless(),
    slot: 'wipe',
    isPerElement: true,
    load: () => import('./wipe.ts'),
  },
  toc: { attributes: [TOC], isPerElement: true, load: () => import('./toc.ts') },
  reachable: { attributes: [TOC], load: () => import('./reachable.ts') },
  ...SPY_ADD_ON_ROWS,
  line: {
    ...SPY_ADD_ON_ROWS.line,
    isNeeded: () => has(`[${LINE}]`) || readSettings().line !== undefined,
  },
  spy: {
    attributes: [SPY, TOC],
    isNeeded: isSpied,
    slot: 'spy',
    isPerElement: true,
    load: () => import('./spy.ts'),
  },
  hash: {
    attributes: [],
    isNeeded: isRouted,
    slot: 'routing',
    requires: 'spy',
    load: () => import('./hash.ts'),
  },
  path: { attributes: [], slot: 'routing', requires: 'spy' },
  progress: {
    attributes: [PROGRESS],
    slot: 'progress',
    isPerElement: true,
    load: () => import('./progress.ts'),
  },
  restoration: {
    attributes: [SCROLL_KEY],
    slot: 'restoration',
    load: () => import('./restoration.ts'),
  },
} satisfies Record<string, FeatureRow>;

export type FeatureName = keyof typeof TABLE;

export const FEATURES: Record<FeatureName, FeatureRow> = TABLE;

/** The names of the features that pass a test, in starting order. */
export function featuresWhere(
  test: (row: FeatureRow, name: FeatureName) => unknown,
): FeatureName[] {
  return (Object.keys(FEATURES) as FeatureName[]).filter((name) => test(FEATURES[name], name));
}

/** Whether the page's markup, as it is now, asks for a feature. */
export function isAskedFor({ attributes, isNeeded }: FeatureRow): boolean {
  return isNeeded?.() ?? attributes.some((name) => has(`[${name}]`));
}
