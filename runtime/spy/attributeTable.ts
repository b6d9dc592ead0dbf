// The attributes that a spied link takes from itself or an ancestor. Each is declared here alone:
// the scan, the warnings, editors' help, both kinds of page and `createSpy()` follow from its row.
// Pages get only the names. The table is for the build, so no runtime code may use it.

/** A list is of the only values allowed. A `switch` is bare, "true" or "false"; a `flag` is on whatever its value. */
export type ValueKind =
  | 'text'
  | 'name'
  | 'flag'
  | 'switch'
  | 'pixels'
  | 'line'
  | 'levels'
  | 'selector'
  | readonly string[];

export interface AttributeRow {
  name: string;
  /** One line for an editor to show. */
  help: string;
  takes: ValueKind;
  /** What a warning says of a bad value, after the name. Each kind has a default. */
  problem?: string;
}

export interface SpyAttributeRow extends AttributeRow {
  /**
   * Its work is done by `start()` in `runtime/start/<key>.ts`, which only a page with the attribute
   * gets. That may run more than once, before or after the spy, and can listen for `midday:spy`.
   * With `full runtime`, a compiled page has code of its own for it, behind `HAS.<key>`.
   */
  addOn?: 'any page' | 'full runtime';
}

export const OFFSET = 'data-midday-offset';
export const BEHAVIOR = 'data-midday-behavior';
export const ACTIVE_CLASS = 'data-midday-active-class';
export const ACTIVE_ATTR = 'data-midday-active-attr';
export const LINE = 'data-midday-line';
export const MARK_VISIBLE = 'data-midday-mark-visible';
export const ACTIVE_ON = 'data-midday-active-on';

/** A key is also the name of the plugin's option that does the same, if there is one. */
export const SPY_ATTRIBUTES = {
  offset: {
    name: OFFSET,
    help: 'Pixels below the top at which a section lands and becomes current, as in "80".',
    takes: 'pixels',
  },
  behavior: {
    name: BEHAVIOR,
    help: 'How a click on a link scrolls. It is always instant under reduced motion.',
    takes: ['smooth', 'instant', 'auto'],
    problem: 'must be "smooth" or "instant".',
  },
  activeClass: {
    name: ACTIVE_CLASS,
    help: 'Class names for the current link, separated by spaces.',
    takes: 'text',
  },
  activeAttr: {
    name: ACTIVE_ATTR,
    help: 'The current link also gets data-active="true".',
    takes: 'flag',
  },
  line: {
    name: LINE,
    help: 'Where a section becomes current: pixels or a share of the view, as in "120" or "50%".',
    takes: 'line',
    addOn: 'any page',
  },
  markVisible: {
    name: MARK_VISIBLE,
    help: 'Every link whose section is in view gets data-midday-visible.',
    takes: 'switch',
    addOn: 'any page',
  },
  activeOn: {
    name: ACTIVE_ON,
    help: 'A selector for the ancestor of the current link that wears its classes, as in "li".',
    takes: 'selector',
    problem: 'must be a CSS selector for an element around each link, as in "li".',
    addOn: 'any page',
  },
} as const satisfies Record<string, SpyAttributeRow>;

/** For each attribute, whether a page has it or its option. */
export type SpyAttributeFlags = Record<keyof typeof SPY_ATTRIBUTES, boolean>;
