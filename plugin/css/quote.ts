// All the CSS that we write is ASCII, and can end neither a `<style>` nor a template's text.

const escaped = (character: string) => `\\${character.codePointAt(0)?.toString(16)} `;

/** Any text as a CSS string. */
export const quote = (text: string): string => `"${text.replace(/[^\w -]/gu, escaped)}"`;

/** The author's own selector or value, with the same meaning. */
export function toAscii(css: string): string {
  return css.replace(/\\[^]|<(?=[/!])|[^\t\n\r -~]/gu, (text) => {
    const character = text.replace(/^\\(?=[^])/, '');
    const isPlainEscape = text !== character && /[\n -;=-~]/.test(character);
    return isPlainEscape ? text : escaped(character);
  });
}
