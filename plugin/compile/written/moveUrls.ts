// A relative URL counts from the sheet that it stands in, or for a variable from the sheet that uses that.
import { posix } from 'node:path';
import { resolveUrl, type PageStyles, type Rule, type Source } from '../../css/pageStyles.ts';
import { STRING } from '../../css/syntax.ts';
import type { Repeat } from './repeatRules.ts';

const VARIABLE = /(?<=\bvar\(\s*)--[\w-]+/gi;

/** A string is matched too, so that what only looks like a URL inside one is left alone. */
const URL_OR_STRING = new RegExp(
  String.raw`\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s"']*))\s*\)|${STRING}`,
  'gi',
);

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

/**
 * The repeats as they have to be in a sheet in this folder. In place of a variable that may hold a
 * relative URL they use one of our own, which is declared wherever the author's is.
 */
export function moveUrls(repeats: Repeat[], styles: PageStyles, folder: URL): Repeat[] {
  const added: Repeat[] = [];
  const aliases = new Map<string, string>();
  const answers = new Map<string, boolean>();

  function declaring(name: string): Repeat[] {
    const declares = ({ declarations }: Rule) =>
      declarations.some(({ property }) => property === name);
    const own = styles.inUse.filter(declares).map((rule) => {
      const selector = rule.selectors.map(({ text }) => text).join();
      return { rule, selector, declarations: rule.declarations };
    });
    return [...own, ...repeats].flatMap((each) => {
      const declarations = each.declarations.filter(({ property }) => property === name);
      return declarations.length ? { ...each, declarations } : [];
    });
  }

  function holdsUrl(name: string): boolean {
    if (!answers.has(name)) {
      // Variables may refer to each other in a circle.
      answers.set(name, false);
      const values = declaring(name).flatMap((each) => each.declarations.map(({ value }) => value));
      const isRelative = (value: string) => rebase(value, styles.page, folder) !== value;
      answers.set(
        name,
        values.some((value) => isRelative(value) || value.match(VARIABLE)?.some(holdsUrl)),
      );
    }
    return !!answers.get(name);
  }

  function aliasOf(name: string, source: Source): string {
    const key = `${name} ${source.url}`;
    const known = aliases.get(key);
    if (known) return known;
    const property = `--midday-url-${aliases.size}`;
    aliases.set(key, property);
    for (const each of declaring(name)) {
      const declarations = each.declarations.map((own) => ({
        ...own,
        property,
        value: move(own.value, source),
      }));
      added.push({ ...each, declarations });
    }
    return property;
  }

  function move(value: string, source: Source): string {
    return rebase(value, source, folder).replace(VARIABLE, (name) =>
      holdsUrl(name) ? aliasOf(name, source) : name,
    );
  }

  const moved = repeats.map((each) => ({
    ...each,
    declarations: each.declarations.map((own) =>
      own.property.startsWith('--') ? own : { ...own, value: move(own.value, each.rule.source) },
    ),
  }));
  return [...added, ...moved];
}
