// All that we insert is ASCII, so it means the same in whatever encoding the page has.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']|[^\t\n -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}

export function attributesToHtml(attributes: Record<string, string | undefined>): string {
  return Object.entries(attributes)
    .filter((entry): entry is [string, string] => entry[1] !== undefined)
    .map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`))
    .join('');
}

/** JSON that cannot end the script that it stands in. */
export function jsonForScript(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&]|[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
