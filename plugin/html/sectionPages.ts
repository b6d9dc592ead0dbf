import { posix } from 'node:path';
import { GENERATED } from '../../runtime/attributes.ts';
import { stemOf } from '../../runtime/spy/fragment.ts';
import { Refusal, type Place } from '../diagnostics.ts';
import { find, has, placeOf, valueOf, wordsOf } from '../scan/markup.ts';
import type { Scan } from '../scan/scan.ts';
import { attributesToHtml } from './escape.ts';
import type { Insertion } from './insertions.ts';
import { startOfHead } from './offsets.ts';
import type { Document } from './parse.ts';
import { pageUrlOf, urlBetween } from './urls.ts';

export interface SectionPage {
  id: string;
  /** Its path in the output folder. */
  file: string;
  place: Place;
}

const folderOf = (file: string) => stemOf(`/${file}`).slice(1);

function refuseSection({ id, place }: Omit<SectionPage, 'file'>, problem: string): Refusal {
  return new Refusal(
    `In path mode, the page for section ${JSON.stringify(id)} ${problem}. Rename the id, or use hash mode for this page.`,
    place,
  );
}

/** The page that path mode adds for each of these sections of the page at `file`. */
export function sectionPagesOf(ids: string[], scan: Scan, file: string): SectionPage[] {
  const seen = new Set<string>();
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
    return { ...section, file: posix.join(folderOf(file), id, 'index.html') };
  });
}

/** Throws if the site has a file of its own that answers to a section's path. */
export function refuseRivals(sections: SectionPage[], isTaken: (file: string) => boolean): void {
  for (const section of sections) {
    const folder = posix.dirname(section.file);
    const rival = [section.file, folder, `${folder}.html`].find(isTaken);
    if (rival) throw refuseSection(section, `would overwrite or hide ${rival}`);
  }
}

export function isSectionPage(html: string): boolean {
  return html.includes(`<meta ${GENERATED}>`);
}

export function authoredBaseOf({ roots }: Document): string | undefined {
  const base = find(roots, (element) => element.tagName === 'base' && has(element, 'href'));
  return base && valueOf(base, 'href');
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
  // Like any relative URL in the page, this one counts from the base.
  const canonical = url.base === undefined ? `./${real.replace(/^.*\//, '')}` : real;
  return {
    offset: startOfHead(document),
    text:
      `<meta ${GENERATED}>` +
      (isAuthoredAbsolute ? '' : `<base${attributesToHtml({ href })}>`) +
      (hasCanonical ? '' : `<link${attributesToHtml({ rel: 'canonical', href: canonical })}>`),
  };
}
