// What a compiled page gets in its HTML.
import { ANCHOR, MANIFEST } from '../../runtime/attributes.ts';
import { stylesheetOf, styleTag } from '../html/assets.ts';
import { attributesToHtml, jsonForScript } from '../html/escape.ts';
import { insertAttribute, type Insertion } from '../html/insertions.ts';
import { endOfBody, endOfHead } from '../html/offsets.ts';
import type { Document } from '../html/parse.ts';
import { serialize } from '../html/serialize.ts';
import type { Asset } from '../script.ts';
import type { Compiled } from './compilePage.ts';
import type { CompiledWipe } from './compileWipe.ts';
import { keepsCssInline, type Page } from './page.ts';
import { writeRepeats } from './writeRepeats.ts';

export interface InsertContext {
  /** The URL of one of our files. With no answer it is inlined. */
  urlOf(asset: Asset): string | undefined;
  /** The folder in the site that takes those files. */
  assetsDir?: string;
}

function stylesheetTag(page: Page, { css, repeats }: CompiledWipe, context: InsertContext): string {
  const { site, page: source } = page.styles;
  const cssIn = (folder: URL) => css + writeRepeats(repeats, folder);
  const folder = new URL(`./${context.assetsDir ?? ''}/`, site);
  const href = keepsCssInline(page) ? undefined : context.urlOf(stylesheetOf(cssIn(folder)));
  return styleTag(href ? '' : cssIn(new URL('.', source.url)), href, page.options.nonce);
}

/** All but the scripts, which follow it at the end of `<body>`. */
export function insertCompiled(
  document: Document,
  page: Page,
  { wipe, manifest }: Compiled,
  context: InsertContext,
): Insertion[] {
  const end = endOfBody(document);
  const attributes = attributesToHtml({
    [MANIFEST]: '',
    type: 'application/json',
    nonce: page.options.nonce,
  });
  const manifestTag = {
    offset: end,
    text: `<script${attributes}>${jsonForScript(manifest)}</script>`,
  };
  if (!wipe) return [manifestTag];

  // It has to come after all of the author's sheets.
  const isHeadLast = page.styles.owners.every(({ parentNode }) => parentNode === document.head);
  const style = {
    offset: (isHeadLast ? endOfHead(document) : undefined) ?? end,
    text: wipe.css && stylesheetTag(page, wipe, context),
  };
  return [
    ...wipe.anchored.flatMap((element, number) => insertAttribute(element, ANCHOR, `${number}`)),
    style,
    { offset: end, text: wipe.wrappers.map((wrapper) => serialize(wrapper, true)).join('') },
    manifestTag,
  ];
}
