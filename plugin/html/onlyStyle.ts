import { GENERATED, ONLY } from '../../runtime/attributes.ts';
import { onlyRules } from '../../runtime/wipe/only/rules.ts';
import { valueOf } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { styleTag } from './assets.ts';
import type { Insertion } from './insertions.ts';
import { endOfHead, startOfHead } from './offsets.ts';
import type { Document } from './parse.ts';

export interface StyleContext {
  nonce?: string;
  /**
   * The URL of a file with this CSS. With no answer, or no function, it is inlined. `isAfterHead`
   * says whether the page's own `<base>` comes before it.
   */
  urlOf?(css: string, isAfterHead: boolean): string | undefined;
}

/** The stylesheet that hides the other variants' children before any script has run. */
export function onlyStyle(
  document: Document,
  scan: Scan,
  { nonce, urlOf }: StyleContext,
): Insertion[] {
  const children = markedWith(scan, ONLY);
  const isDone = markedWith(scan, GENERATED).some(({ tagName }) => /^(link|style)$/.test(tagName));
  if (!children.length || isDone) return [];
  const css = onlyRules(children.map((child) => valueOf(child, ONLY) ?? ''));
  // Late, so that it pushes no declaration of the encoding out of a browser's first look.
  const end = endOfHead(document);
  const href = urlOf?.(css, end !== undefined);
  return [{ offset: end ?? startOfHead(document), text: styleTag(css, href, nonce) }];
}
