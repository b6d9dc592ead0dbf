// Finds features in MDN's compatibility data, each as its path there, such as `css.selectors.has`.
import { createRequire } from 'node:module';
import { OLDEST } from './oldest.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entryAt = (path) =>
  path
    .split('.')
    .reduce((entry, key) => (Object.hasOwn(entry ?? {}, key) ? entry[key] : null), data);
const isKnown = (path) => !!entryAt(path)?.__compat;
const firstKnown = (paths) => paths.filter(isKnown).slice(0, 1);

/** The oldest browsers that lack a feature, or have it only under a prefix or a flag. */
export function browsersLacking(path) {
  const { support } = entryAt(path).__compat;
  const versionOf = (text) => parseFloat(String(text).replace('≤', ''));
  const isIn = (version) => (statement) =>
    !(statement.prefix || statement.alternative_name || statement.flags) &&
    versionOf(statement.version_added) <= version &&
    !(versionOf(statement.version_removed) <= version);
  return Object.entries(OLDEST)
    .filter(([browser, version]) => ![support[browser]].flat().some(isIn(version)))
    .map(([browser, version]) => `${browser} ${version}`);
}

export function globalFeatures(name, isConstructed) {
  const scopes = ['api', 'javascript.builtins', 'api.Window'];
  const own = firstKnown(scopes.map((scope) => `${scope}.${name}`));
  return [...own, ...(isConstructed ? firstKnown(own.map((path) => `${path}.${name}`)) : [])];
}

/** The data lists the members of a mixin, such as ParentNode, under the interfaces that take it in. */
const TAKE_MIXINS = ['Element', 'HTMLElement', 'Document', 'Window'];

/** `types` are TypeScript's names for where the member is declared, and for what it is read from. */
export function memberFeatures(name, types) {
  const owners = types.map((type) => type.replace(/^Readonly|Constructor$/, ''));
  if (owners.some((owner) => owner.startsWith('CSSStyle'))) {
    const property = `css.properties.${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    if (isKnown(property)) return [property];
  }
  // A dictionary of options is no mixin.
  const isMixin = !/(Options|Init)$/.test(owners[0]) && !isKnown(`api.${owners[0]}`);
  const keys = [name, `${name}_static`, name.replace(/^on(.+)/, '$1_event')];
  return firstKnown(
    [...owners, ...(isMixin ? TAKE_MIXINS : [])].flatMap((owner) => [
      `javascript.builtins.${owner.replace(/^Iterator.*/, 'Iterator')}.${name}`,
      ...keys.map((key) => `api.${owner}.${key}`),
    ]),
  );
}

export function eventFeatures(type) {
  return firstKnown(TAKE_MIXINS.map((owner) => `api.${owner}.${type}_event`));
}

/** What a string uses if it is CSS: a selector, a rule, a declaration or a property's name. */
export function cssFeatures(text) {
  const each = (pattern, pathsOf) => [...text.matchAll(pattern)].flatMap(pathsOf);
  return [
    ...each(/(?<!midday):([a-z-]+)/g, ([, name]) => `css.selectors.${name}`),
    ...each(/@([a-z-]+)/g, ([, name]) => `css.at-rules.${name}`),
    // The rect() of `clip` is an old one.
    ...each(/\b(?<!clip:)([a-z-]+)\(/g, ([, name]) =>
      ['', 'color.', 'basic-shape.', 'gradient.'].map((kind) => `css.types.${kind}${name}`),
    ),
    ...each(/\d[dsl]v[hw]\b/g, () => 'css.types.length.viewport_percentage_units_dynamic'),
    ...each(/^[a-z]+(-[a-z]+)+$/g, ([name]) => `css.properties.${name}`),
    ...each(/(?:^|[;{])\s*([a-z-]+):([^;{}]*)(?![^;}]*{)/g, ([, name, value]) => [
      `css.properties.${name}`,
      ...(value.match(/[a-z-]+/g) ?? []).map((word) => `css.properties.${name}.${word}`),
    ]),
  ].filter(isKnown);
}
