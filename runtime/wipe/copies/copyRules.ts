// What a copy leaves out. The build and the browser both make copies, by these same rules.

/** Attributes that would run code, take focus, join a group, or be blocked by a content policy. */
export const ACTIVE = /^(on.*|is|name|form|accesskey|autofocus|autoplay|srcdoc|style)$/;
/** Attributes that mean something to the browser. Any other is kept only for a rule, since scripts start on them. */
export const PLAIN = /^((?!id$)[a-z][a-z\d]*$|aria-|xlink)/i;
export const OURS = /^data-midday/;
/** What a sheet that cannot be read is likely to name. */
export const OFTEN_STYLED = /^id$|^data-.*(theme|state|active|open|popper)$/;
const LOADING_TAG = /^(script|iframe|embed|object|link|audio|track)$/;
const URL_ATTRIBUTE = /^(src|href|data)$/;

export function isCopied(tag: string, attribute: string): boolean {
  return !(
    ACTIVE.test(attribute) ||
    (LOADING_TAG.test(tag) && URL_ATTRIBUTE.test(attribute)) ||
    (tag === 'source' && attribute === 'src') ||
    (tag === 'dialog' && attribute === 'open')
  );
}

/** These get `form=""`, which takes them out of any form around the copy. */
export function isControl(tag: string): boolean {
  return /^(input|select|textarea|button)$/.test(tag);
}
