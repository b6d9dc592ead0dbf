import { posix } from 'node:path';
import { resolveUrl, type Source } from '../../css/pageStyles.ts';
import type { Condition } from '../../css/parseSheet.ts';
import { toAscii } from '../../css/quote.ts';
import type { Repeat } from './repeatRules.ts';
import { onlyInWindows } from './translate.ts';

/** A string is matched too, so that what only looks like a URL inside one is left alone. */
const URL_OR_STRING =
  /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s"']*))\s*\)|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'/gi;

/** A value whose URLs lead from the folder `to` where they led from `source`. */
function rebase(value: string, source: Source, to: URL): string {
  return value.replace(URL_OR_STRING, (text, ...groups: (string | undefined)[]) => {
    const href = groups.slice(0, 3).find(Boolean);
    const found = href && !/^(#|\/|[a-z][a-z\d+.-]*:)/i.test(href) && resolveUrl(href, source);
    if (!found) return text;
    const { origin, pathname, search, hash } = found.url;
    const root = origin.endsWith('.invalid') ? '' : origin;
    const path = found.isAbsolute ? root + pathname : `./${posix.relative(to.pathname, pathname)}`;
    return `url("${path}${search}${hash}")`;
  });
}

const TEXT_OR_COMMA = new RegExp(String.raw`${URL_OR_STRING.source}|\\.|,\s+`, 'gi');

/** Drops the spaces after commas. A custom property keeps them, since a script may read it as text. */
function tighten(property: string, value: string): string {
  if (property.startsWith('--')) return value;
  return value.replace(TEXT_OR_COMMA, (text) => (text.startsWith(',') ? ',' : text));
}

function blockOf({ rule, declarations }: Repeat, folder: URL): string {
  const written = declarations.map(({ property, value, isImportant }) => {
    const text = tighten(property, rebase(value, rule.source, folder));
    return `${property}:${text}${isImportant ? '!important' : ''}`;
  });
  return `{${written.join(';')}}`;
}

const openingOf = (conditions: Condition[]) =>
  conditions.map(({ name, params }) => `@${name} ${params}{`).join('');

/** The repeated rules as CSS for a sheet in this folder, in their order and under their conditions. */
export function writeRepeats(repeats: Repeat[], folder: URL): string {
  let css = '';
  for (const [index, repeat] of repeats.entries()) {
    const { conditions } = repeat.rule;
    const [before, next] = [repeats[index - 1], repeats[index + 1]];
    const isUnderSame = (other?: Repeat) =>
      other && openingOf(other.rule.conditions) === openingOf(conditions);
    if (!isUnderSame(before)) css += openingOf(conditions);
    css += onlyInWindows(repeat.selector);
    css +=
      next?.declarations === repeat.declarations && isUnderSame(next)
        ? ','
        : blockOf(repeat, folder);
    if (!isUnderSame(next)) css += '}'.repeat(conditions.length);
  }
  return toAscii(css);
}
