import { posix } from 'node:path';
import { GENERATED } from '../../runtime/attributes.ts';
import { decode, stemOf } from '../../runtime/core/fragment.ts';
import { Refusal, type Place } from '../diagnostics.ts';
import { MAX_SECTION_BYTES, MAX_SECTION_PAGES } from '../limits.ts';
import { find, has, placeOf, valueOf, wordsOf } from '../scan/markup.ts';
import type { Scan } from '../scan/scan.ts';
import { attributesToHtml } from './escape.ts';
import type { Insertion } from './insertions.ts';
import { startOfHead } from './offsets.ts';
import type { Document } from './parse.ts';
import { folderOfBase, hasOrigin, pageUrlOf, urlBetween } from './urls.ts';

export interface SectionPage {
  id: string;
  /** Its path in the output folder. */
  file: string;
  /** The folder that holds its page's sections, unless the page is in it too. */
  parent?: string;
  place: Place;
}

const folderOf = (file: string) => stemOf(`/${file}`).slice(1);

function refuseSection({ id, place }: Omit<SectionPage, 'file'>, problem: string): Refusal {
  return new Refusal(
    `In path mode, the page for section ${JSON.stringify(id)} ${problem}. Rename the id, or use hash mode for this page.`,
    place,
  );
}

/** Each section's page repeats the whole page, so what is written grows with the square of its length. */
function refuseTooMuch(count: number, size: number): void {
  if (count <= MAX_SECTION_PAGES && count * size <= MAX_SECTION_BYTES) return;
  const show = (amount: number) => Math.ceil(amount).toLocaleString('en');
  throw new Refusal(
    `In path mode, this page would get ${show(count)} section pages, ${show((count * size) / 2 ** 20)} MB in all, and the limit is ${show(MAX_SECTION_PAGES)} pages or ${show(MAX_SECTION_BYTES / 2 ** 20)} MB. Split the page, or use hash mode for it.`,
  );
}

/** The page that path mode adds for each of these sections of the page at `file`, of `size` bytes. */
export function sectionPagesOf(
  ids: string[],
  scan: Scan,
  file: string,
  size: number,
): SectionPage[] {
  refuseTooMuch(ids.length, size);
  const seen = new Set<string>();
  const folder = folderOf(file);
  const parent = posix.join(folder) === posix.dirname(file) ? undefined : folder;
  return ids.map((id) => {
    const element = scan.ids.get(id)?.element;
    const section = { id, place: element ? placeOf(element, 'id') : { line: 1, column: 1 } };
    if (/[/\\\p{Cc}]|^\.\.?$/u.test(id)) {
      throw refuseSection(section, "would leave its page's folder in the output");
    }
    if (Buffer.byteLength(id) > 255) throw refuseSection(section, 'would have too long a name');
    if (/^index$|\.html?$/i.test(id)) {
      throw refuseSection(section, 'would be taken for a real page');
    }
    if (seen.has(id.toLowerCase())) {
      throw refuseSection(section, "differs from another's only by case, which many disks ignore");
    }
    seen.add(id.toLowerCase());
    return { ...section, parent, file: posix.join(folder, id, 'index.html') };
  });
}

/** Throws if the site has a file of its own that answers to a section's path. */
export function refuseRivals(sections: SectionPage[], isTaken: (file: string) => boolean): void {
  for (const section of sections) {
    const folder = posix.dirname(section.file);
    const rival = [section.file, folder, `${folder}.html`, section.parent].find(
      (path) => path && isTaken(path),
    );
    if (rival) throw refuseSection(section, `would overwrite or hide ${rival}`);
  }
}

export function isSectionPage(html: string): boolean {
  return html.includes(`<meta ${GENERATED}>`);
}

export function authoredBaseOf({ source, roots }: Document): string | undefined {
  if (!/<base\s/i.test(source)) return;
  const base = find(roots, (element) => element.tagName === 'base' && has(element, 'href'));
  return base && valueOf(base, 'href');
}

/** Like any relative URL in the page, it counts from the base. Undefined if that hides where the page is. */
function relativeCanonical(file: string, authored = ''): string | undefined {
  const folder = folderOfBase(authored);
  const from = posix.join(posix.dirname(file), decode(folder), 'page');
  if (hasOrigin(authored) || folder.startsWith('/') || from.startsWith('../')) return;
  return urlBetween(from, file).replace(/\/index\.html$/, '/');
}

/** What turns a page into the page of any of its sections: a base that keeps URLs' meaning, and a canonical link. */
export function sectionPageHead(document: Document, file: string, base?: string): Insertion {
  const url = pageUrlOf(file, base);
  const sectionFile = posix.join(folderOf(file), 'section', 'index.html');
  const real =
    url.base === undefined
      ? urlBetween(sectionFile, file).replace(/\/index\.html$/, '/')
      : url.base + url.path?.slice(1);
  const authored = authoredBaseOf(document);
  const isAuthoredAbsolute = /^(\/|[a-z]+:)/i.test(authored ?? '');
  const href = authored ? real.replace(/[^/]*$/, '') + authored : real;
  const hasCanonical = find(
    document.roots,
    (element) => element.tagName === 'link' && wordsOf(element, 'rel').includes('canonical'),
  );
  const canonical = url.base === undefined ? relativeCanonical(file, authored) : real;
  return {
    offset: startOfHead(document),
    text:
      `<meta ${GENERATED}>` +
      (isAuthoredAbsolute ? '' : `<base${attributesToHtml({ href })}>`) +
      (hasCanonical || !canonical
        ? ''
        : `<link${attributesToHtml({ rel: 'canonical', href: canonical })}>`),
  };
}
