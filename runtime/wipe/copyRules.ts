// What a copy leaves out. The build and the browser both make copies, by these same rules.

/** Attributes that would run code, take focus, join a group, or be blocked by a content policy. */
const ACTIVE = /^(on.*|is|name|form|autofocus|autoplay|srcdoc|style)$/;
const LOADS =
  /^(script|iframe|embed|object|link|audio|track) (src|href|data)$|^source src$|^dialog open$/;

export function isCopied(tag: string, attribute: string): boolean {
  return !ACTIVE.test(attribute) && !LOADS.test(`${tag} ${attribute}`);
}

/** These get `form=""`, which takes them out of any form around the copy. */
export function isControl(tag: string): boolean {
  return /^(input|select|textarea|button)$/.test(tag);
}
