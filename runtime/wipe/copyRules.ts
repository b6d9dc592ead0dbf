// What a copy leaves out. The build and the browser both make copies, by these same rules.

/** Attributes that would run code, play, take focus, join a group or be blocked by a content policy. */
const ACTIVE = /^(on.*|name|form|autofocus|autoplay|srcdoc|style)$/;
const LOADS_DOCUMENT = /^(script|iframe|embed|object) (src|href|data)$/;

export function isCopied(tag: string, attribute: string): boolean {
  return !ACTIVE.test(attribute) && !LOADS_DOCUMENT.test(`${tag} ${attribute}`);
}

/** These get `form=""`, which takes them out of any form around the copy. */
export function isControl(tag: string): boolean {
  return /^(input|select|textarea|button)$/.test(tag);
}
