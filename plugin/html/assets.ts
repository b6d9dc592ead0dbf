// Our scripts and stylesheets, as files and as the tags that bring them.
import { createHash } from 'node:crypto';
import { GENERATED, SCRIPT } from '../../runtime/attributes.ts';
import type { Asset, Script } from '../script.ts';
import { attributesToHtml } from './escape.ts';

export function assetOf(code: string, extension: string): Asset {
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
  return { fileName: `midday-${hash}.${extension}`, code };
}

/** Without the `@charset`, it is read in its page's encoding. */
export const stylesheetOf = (css: string): Asset => assetOf(`@charset "UTF-8";${css}`, 'css');

/** With no `href`, it is inlined. */
export function styleTag(css: string, href: string | undefined, nonce: string | undefined): string {
  return href
    ? `<link${attributesToHtml({ [GENERATED]: '', rel: 'stylesheet', href, nonce })}>`
    : `<style${attributesToHtml({ [GENERATED]: '', nonce })}>${css}</style>`;
}

/** A deferred script holds up the browser's jump to a deep link until it has come. */
export type Timing = 'defer' | 'async';

export interface TagContext {
  nonce?: string;
  /** The page is in UTF-16. */
  isWide?: boolean;
  timing?: Timing;
}

/** With no `url`, it is inlined. */
export function scriptTag(script: Script, url: string | undefined, context: TagContext): string {
  const { nonce, timing = 'defer' } = context;
  // A script file is read in its page's encoding unless the tag names another.
  const charset = context.isWide ? 'utf-8' : undefined;
  // A classic script loads from another origin or from a file with no CORS. Only a module is deferred inline.
  return url
    ? `<script${attributesToHtml({ [SCRIPT]: '', [timing]: '', src: url, charset, nonce })}></script>`
    : `<script${attributesToHtml({ [SCRIPT]: '', type: 'module', nonce })}>${script.wholeCode}</script>`;
}
