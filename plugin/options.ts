import type { RoutingMode, Settings } from '../runtime/settings.ts';
import { isLine } from '../runtime/spy/line/line.ts';
import { nearest } from './suggest.ts';

export interface RoutingOptions {
  /** `/#about` or `/about`. Default: `hash`. */
  mode?: RoutingMode;
  /** Milliseconds that a deep link waits for a section that renders late. Default: 3000. */
  timeout?: number;
  /** Path mode: write `/about/`. Default: false. */
  trailingSlash?: boolean;
}

export interface RestorationOptions {
  /** The key in session storage. Default: `midday:scroll`. */
  sessionKey?: string;
  /** Milliseconds to wait for content to fill in. Default: 3000. */
  timeout?: number;
}

export interface Options {
  /** Default: hash routing, on every page with spied links. */
  routing?: false | RoutingOptions;
  /** Default: on for the pages that have a `data-midday-scroll-key`. */
  restoration?: boolean | RestorationOptions;
  /** Pixels below the top at which a section lands and becomes current. Default: from the page. */
  offset?: number;
  /** Where a section becomes current: pixels, or a share of the view such as `50%`. Default: where it lands. */
  line?: number | string;
  /** Class names for the current link, separated by spaces. */
  activeClass?: string;
  /** How a click on a link scrolls. Default: `smooth`. */
  behavior?: 'smooth' | 'instant' | 'auto';
  /** Whether pages are compiled where they can be. `true` also warns of each page that is not, and says why. Default: `auto`. */
  compile?: 'auto' | boolean;
  /** Whether a build lists each page with its kind, its weight and why it is not compiled. Default: false. */
  report?: boolean;
  /** Where the site is served: `/`, `/sub/`, or `./` for anywhere. Default: the host's, else `./`. */
  base?: string;
  /** For our script tags. Default: Vite's `html.cspNonce`. */
  nonce?: string;
  /** Whether a dev server's pages get the inspector. Default: true. */
  inspector?: boolean;
}

export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  fields?: Record<string, Rule>;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const oneOf = (...values: string[]): Rule => ({
  expected: `one of ${values.map((value) => `"${value}"`).join(', ')}`,
  accepts: (value) => values.includes(value as string),
});
export const text: Rule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const flag: Rule = { expected: 'a boolean', accepts: (value) => typeof value === 'boolean' };
const duration: Rule = {
  expected: 'a number of milliseconds, 0 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
};

const RULES: Record<keyof Options, Rule> = {
  routing: {
    expected: 'false or an object such as { mode: "path" }',
    accepts: (value) => value === false || isObject(value),
    fields: { mode: oneOf('hash', 'path'), timeout: duration, trailingSlash: flag },
  },
  restoration: {
    expected: 'a boolean or an object',
    accepts: (value) => flag.accepts(value) || isObject(value),
    fields: { sessionKey: text, timeout: duration },
  },
  offset: { expected: 'a number of pixels', accepts: Number.isFinite },
  line: { expected: 'a number of pixels, or a share of the view such as "50%"', accepts: isLine },
  activeClass: text,
  behavior: oneOf('smooth', 'instant', 'auto'),
  compile: {
    expected: 'true, false or "auto"',
    accepts: (value) => flag.accepts(value) || value === 'auto',
  },
  report: flag,
  base: {
    expected: '"./", a path such as "/sub/", or a full URL',
    accepts: (value) => typeof value === 'string' && /^(\.?$|\.\/$|\/|https?:\/\/)/.test(value),
  },
  nonce: text,
  inspector: flag,
};

const show = (value: unknown) =>
  typeof value === 'string' ? JSON.stringify(value) : String(value);

function checkFields(object: Record<string, unknown>, rules: Record<string, Rule>, prefix: string) {
  for (const [name, value] of Object.entries(object)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const guess = nearest(name, Object.keys(rules));
      const fix = guess
        ? `Did you mean "${prefix}${guess}"?`
        : `The options there are: ${Object.keys(rules).join(', ')}.`;
      throw new TypeError(`midday: unknown option "${prefix}${name}". ${fix}`);
    }
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(
        `midday: option "${prefix}${name}" must be ${rule.expected}, but is ${show(value)}.`,
      );
    }
    if (rule.fields && isObject(value)) checkFields(value, rule.fields, `${prefix}${name}.`);
  }
}

/** Throws an error that names the first unknown or ill-typed option. */
export function checkOptions(options: unknown, extraRules: Record<string, Rule> = {}): void {
  if (!isObject(options)) {
    throw new TypeError(`midday: options must be an object, but are ${show(options)}.`);
  }
  checkFields(options, { ...RULES, ...extraRules }, '');
}

/** The options that the runtime needs. Defaults are left out, so that most pages need none. */
export function settingsOf(options: Options, mode: RoutingMode | false): Settings {
  const { offset, line, activeClass, behavior, routing, restoration } = options;
  const { timeout, trailingSlash } = routing || {};
  return {
    offset,
    line,
    activeClass,
    behavior,
    routing: mode === 'hash' ? undefined : mode,
    timeout,
    trailingSlash,
    restoration: typeof restoration === 'object' ? restoration : undefined,
  };
}
