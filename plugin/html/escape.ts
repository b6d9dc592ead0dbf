// All that we insert is ASCII, so it means the same in whatever encoding the page has.

const UNSAFE = /[&<>"']|[^\t\n -~]/u;
const EVERY_UNSAFE = new RegExp(UNSAFE, 'gu');

export function escapeHtml(text: string): string {
  if (!UNSAFE.test(text)) return text;
  return text.replace(EVERY_UNSAFE, (character) => `&#${character.codePointAt(0)};`);
}

export function attributeToHtml(name: string, value: string): string {
  return value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
}

export function attributesToHtml(attributes: Record<string, string | undefined>): string {
  let html = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) html += attributeToHtml(name, value);
  }
  return html;
}

/** JSON that cannot end the script that it stands in. */
export function jsonForScript(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&]|[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
