// The theme of an element's first variant, in the form that `runtime/wipe/theme/dress.ts` reads.
import { OWN, THEME, THEMED, VARIANT } from '../../runtime/attributes.ts';
import { canHoldTheme, needsTheme } from '../../runtime/wipe/theme/themed.ts';
import { has, isDynamic, valueOf, type Element } from '../scan/markup.ts';
import { attributeToHtml, escapeHtml } from './escape.ts';
import type { Insertion } from './insertions.ts';

/** An attribute's name, and what leads from there to its value. */
const OPENING = /([^\s=/>]+)(\s*=\s*(["']?))?/y;

/** Whether a spread or a template's tag may bring an attribute, which ours would then hide. */
function mayGainAttributes(element: Element, source: string): boolean {
  const tag = element.sourceCodeLocation?.startTag;
  const hasServerTag = !tag || /[{<]/.test(source.slice(tag.startOffset + 1, tag.endOffset));
  return !!element.hasUnknownParts && hasServerTag;
}

/** Puts a theme into an attribute that is there, with no change to the author's own text. */
function joinTheme(element: Element, name: string, theme: string, source: string, start: number) {
  OPENING.lastIndex = start;
  const [opening = '', written = '', equals, quote] = OPENING.exec(source) ?? [];
  const escaped = escapeHtml(theme);
  const afterName = start + written.length;
  // The author's value stays where it is, and becomes that of our note.
  if (name !== 'class') return { offset: afterName, text: `="${escaped}" ${OWN}` };
  if (!equals) return { offset: afterName, text: `="${escaped}"` };

  const offset = start + opening.length;
  if (element.file && !quote) return;
  // A server finds its place among the bytes by an ASCII character.
  if (source.charCodeAt(offset) > 127) return;
  return { offset, text: joinedTheme(theme, quote) };
}

const referenceTo = (character: string) => `&#${character.charCodeAt(0)};`;

/** What goes before the author's classes, in a value that has this quote or none. */
export function joinedTheme(theme: string, quote?: string): string {
  const text = `${escapeHtml(theme)} `;
  return quote ? text : text.replace(/[\s=`]/g, referenceTo);
}

/** Gives an element the theme of the variant that it has. Where that is not safe, the browser does. */
export function writeFirstTheme(
  element: Element,
  source: string,
  className = 'class',
): Insertion[] {
  const name = valueOf(element, THEME);
  const theme = valueOf(element, VARIANT)?.trim();
  const places = element.sourceCodeLocation?.attrs;
  const offset = places?.[THEME]?.startOffset;
  if (!canHoldTheme(name) || !theme || offset === undefined || has(element, THEMED)) return [];
  if (!needsTheme(name, valueOf(element, name) ?? null, theme)) return [];

  const before = (key: string) => ({ offset, text: `${attributeToHtml(key, theme).trim()} ` });
  const start = places?.[name]?.startOffset;
  if (start === undefined) {
    if (mayGainAttributes(element, source)) return [];
    return [before(name === 'class' ? className : name), before(THEMED)];
  }
  if (element.file && isDynamic(element, name)) return [];
  const joined = joinTheme(element, name, theme, source, start);
  return joined ? [joined, before(THEMED)] : [];
}
