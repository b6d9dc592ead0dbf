// The build and the browser both hide children by these same rules.
import { DEFAULT_VARIANT, ONLY, VARIANT } from '../../attributes.ts';

/** A CSS string in ASCII, which can end neither itself nor a `<style>`. */
const quote = (text: string) =>
  `"${text.replace(/[^\w -]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

/**
 * A copy's `url(#id)` leads to the original's gradient or clip, which paints nothing under
 * `display: none`. So a child that holds any is hidden otherwise. In :is(), an unknown :has() spoils no rule.
 */
const HOLDS_DEFINITIONS =
  ':is(:has(linearGradient,radialGradient,clipPath,mask,filter,pattern,marker))';

/** The variants in a `data-midday-only` value, split as `~=` splits them. */
export function namesIn(value: string): string[] {
  return value.match(/[^\t\n\f\r ]+/g) ?? [];
}

/**
 * CSS that hides each child with one of these `data-midday-only` values in the variants that are
 * not its own. Each selector holds on any page, so sheets for different markup can be combined.
 */
export function onlyRules(values: Iterable<string>): string {
  const wearing = (name: string) => `[${VARIANT}=${quote(name)}]`;
  const naming = (name: string) => `[${ONLY}~=${quote(name)}]`;
  const selectors = new Set([
    // With no variant yet, or in the default one. This also serves for values that are not known.
    `[${ONLY}]:not(${naming(DEFAULT_VARIANT)},[${VARIANT}]:not(${wearing(DEFAULT_VARIANT)}) *)`,
  ]);
  /** With no :has(), a variant that has children in one element is taken to have them in all. */
  const guesses = new Set<string>();
  for (const value of values) {
    const names = namesIn(value);
    if (names.length && !names.includes(DEFAULT_VARIANT)) {
      selectors.add(`[${ONLY}=${quote(value)}]:not(:is(${names.map(wearing).join()}) *)`);
    }
    // The default's children give way only to a variant that has children of its own.
    for (const name of names.filter((each) => each !== DEFAULT_VARIANT)) {
      selectors.add(`${wearing(name)}:has(${naming(name)}) [${ONLY}]:not(${naming(name)})`);
      guesses.add(`${wearing(name)} [${ONLY}]:not(${naming(name)})`);
    }
  }
  const hidden = `:is(${[...selectors].join()})`;
  // In a layer, "important" also beats the author's, such as that of Bootstrap's "d-block".
  return `@layer{${[
    `${hidden}:not(${HOLDS_DEFINITIONS}){display:none!important}`,
    `${hidden}${HOLDS_DEFINITIONS}{position:fixed!important;visibility:hidden!important;clip-path:inset(50%)!important;transition:none!important}`,
    `@supports not selector(:has(a)){:is(${[...guesses].join()}){display:none!important}}`,
    `[${ONLY}] :is(clipPath,mask,pattern,marker){visibility:visible}`,
  ].join('')}}`;
}
