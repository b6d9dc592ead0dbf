// The copies that the build writes. They wipe with scripts off, and until our script puts its own in their place.
import { ANCHOR, ELEMENT, GENERATED } from '../../../runtime/attributes.ts';
import { cascadeOf } from '../../css/cascade.ts';
import { stylesheetOf, styleTag } from '../../html/assets.ts';
import { insertAttribute, type Insertion } from '../../html/insertions.ts';
import { endOfBody, endOfHead } from '../../html/offsets.ts';
import type { Document } from '../../html/parse.ts';
import { serialize } from '../../html/serialize.ts';
import { gzipped, weightOf } from '../../html/weight.ts';
import { markedWith } from '../../scan/scan.ts';
import type { Asset } from '../../script.ts';
import { keepsCssInline, type Page } from '../page.ts';
import { runsFor } from '../runs.ts';
import { moveUrls } from './moveUrls.ts';
import { planCopies } from './planCopies.ts';
import { canWrite, writeRepeats } from './writeRepeats.ts';

export interface InsertContext {
  /** The URL of one of our files. With no answer it is inlined. */
  urlOf(asset: Asset): string | undefined;
  /** The folder in the site that takes those files. */
  assetsDir?: string;
  /** The page's script, and the full runtime that it would otherwise have had. */
  scripts: [small: Asset, full: Asset];
}

/** The manifest and the template for the full runtime, which only a compiled page has. */
const OTHER_BYTES = 700;

/** What the copies may weigh, before the page would be lighter with the full runtime. */
const roomBeside = ([small, full]: [Asset, Asset]) =>
  weightOf(full) - weightOf(small) - OTHER_BYTES;

/** In doubt there are none, and the page wipes once our script has come. */
export function writeCopies(document: Document, page: Page, context: InsertContext): Insertion[] {
  const runs = markedWith(page.scan, ELEMENT).map(
    (each) => [each, runsFor(each, page.body)] as const,
  );
  const wiping = new Map(runs.filter(([, { length }]) => length > 1));
  if (!wiping.size) return [];

  const styles = page.styles.withoutScripts();
  const cascade =
    styles === page.styles ? page.cascade : cascadeOf(styles.inUse, styles.layers, page.varies);
  const plan = planCopies({ ...page, styles, cascade }, wiping);
  if (!plan) return [];

  const repeatsIn = (folder: URL) => moveUrls(plan.repeats, styles, folder);
  const repeats = repeatsIn(new URL(`./${context.assetsDir ?? ''}/`, styles.site));
  const css = plan.css + writeRepeats(repeats);
  const file = stylesheetOf(css);
  const windows = plan.wrappers.map((wrapper) => serialize(wrapper, true)).join('');
  const room = roomBeside(context.scripts);
  if (!repeats.every(canWrite) || weightOf(file) + gzipped(windows) > room) return [];
  const end = endOfBody(document);
  if (document.isLeftOpen) return [];

  // The page's own scripts would find them, or its rules are others once scripts run.
  const waits = page.hasScript || styles !== page.styles;
  const href = !waits && keepsCssInline(page) ? undefined : context.urlOf(file);
  const inline = href ? '' : plan.css + writeRepeats(repeatsIn(new URL('.', styles.page.url)));
  const sheet = styleTag(inline, href, page.options.nonce);
  // It has to come after all of the author's sheets.
  const isHeadLast =
    !waits && styles.owners.every(({ parentNode }) => parentNode === document.head);
  const head = isHeadLast ? endOfHead(document) : undefined;
  const atEnd = head === undefined ? sheet + windows : windows;
  return [
    ...plan.anchored.flatMap((each, number) => insertAttribute(each, ANCHOR, `${number}`)),
    ...(head === undefined ? [] : [{ offset: head, text: sheet }]),
    { offset: end, text: waits ? `<noscript ${GENERATED}>${atEnd}</noscript>` : atEnd },
  ];
}
