// What a rewrite of a finished site leaves wrong or undone. Each is a line that starts with its file.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { bytesSeemAnnotated } from '../html/encoding.ts';
import { chunksOf } from './siteFiles.ts';

export const PAGE = /\.html?$/i;
const OTHER_PAGE =
  /(^|\/)[^./]+$|\.(php\d?|[psx]html?|xht|aspx?|(cs|vb)html|jspx?|cfm|erb|ejs|twig|njk|liquid|hbs|handlebars|mustache|j2|jinja2?|tm?pl|gohtml|h?eex|ftlh?)$/i;

const COMPRESSED = { gz: gunzipSync, br: brotliDecompressSync, zst: undefined };

function holds(path: string, decompress: typeof gunzipSync, page: Buffer): boolean {
  try {
    return decompress(readFileSync(path), { maxOutputLength: page.length + 1 }).equals(page);
  } catch {
    return false;
  }
}

export function compressedCopiesOf(file: string): string[] {
  return Object.keys(COMPRESSED).map((extension) => `${file}.${extension}`);
}

export function staleCopyWarning(copy: string): string {
  return `${copy}  This compressed copy is of the page without midday, and a server may send it in its place. Compress after midday, or delete it.`;
}

/** Whether a compressed copy differs from its page as that now is. */
export function isStale(path: string, page: Buffer, isChanged: boolean): boolean {
  const decompress = COMPRESSED[path.replace(/^.*\./s, '') as keyof typeof COMPRESSED];
  return isChanged || (!!decompress && !holds(path, decompress, page));
}

/** Why a file that is not among the pages was passed over, if it is an annotated page all the same. */
export function skipWarning(folder: string, file: string): string | undefined {
  if (!PAGE.test(file) && !OTHER_PAGE.test(file)) return;
  const path = join(folder, file);
  try {
    if (!statSync(path).isFile() || !bytesSeemAnnotated(chunksOf(path))) return;
    if (!PAGE.test(file)) {
      return `${file}  This page is annotated, but only .html and .htm files are rewritten. Load "vite-plugin-midday/auto" or the plain script in it.`;
    }
    if (!relative(realpathSync(folder), realpathSync(path)).startsWith('..')) return;
    return `${file}  This page is annotated, but it is a link that leads out of the site, so it is not rewritten. Put a copy in its place.`;
  } catch {
    // What cannot be read cannot be served either.
  }
}
