// Scripts that would have a compiled page hand over, or that bring the full runtime anyway.
import { resolveUrl } from '../css/pageStyles.ts';
import { decode } from '../../runtime/core/fragment.ts';
import { has, isElement, valueOf, type Element } from '../scan/markup.ts';
import { isScript, type Page } from './page.ts';
import { reasonAt } from './reason.ts';

export type ReadScript = (path: string) => string | undefined;

interface Known {
  /** As the name of a file or a package. */
  url: RegExp;
  /** What its own code holds, and not that of a script which merely works with it. */
  code: RegExp;
  problem: string;
  fix: string;
}

/** The small script knows one page. When a router swaps that, it fetches the full runtime. */
const ROUTER: Known = {
  url: /\b(turbo(links)?|swup|barba|pjax|unpoly)\b/i,
  code: /turbo(links)?-progress-bar|swup:any|\bnew Swup\b|\bbarba\.init\b|X-PJAX|astro-view-transitions-enabled/,
  problem: 'brings a client-side router',
  fix: 'Let the browser load each page. "@view-transition" in CSS can animate that.',
};

/** These move the content themselves, so the window's position no longer says where a section is or lands. */
const SCROLLER: Known = {
  url: /\b(lenis|locomotive-scroll|ScrollSmoother|fullpage|pagepiling|smooth-scrollbar)\b/i,
  code: /lenis-scrolling|\bnew (Lenis|LocomotiveScroll|fullpage)\b|has-scroll-smooth|ScrollSmoother-wrapper|ScrollSmoother\.create|\b(fp|pp)-viewing/,
  problem: 'brings a library that takes over scrolling',
  fix: 'Let the browser scroll, with "scroll-behavior: smooth".',
};

/** The two would both wipe the header and write the URL. */
const OURS: Known = {
  url: /\bmidday\.global\b|vite-plugin-midday[/_](auto|runtime|react|vue|svelte|solid|dist\/(runtime|whole))/,
  code: /Symbol\.for\(.midday\./,
  problem: "imports midday's runtime",
  fix: 'Use attributes and events in place of the import.',
};

const KNOWN = [ROUTER, SCROLLER, OURS];

const IMPORT = /\b(?:from|import)\s*\(?\s*["'`]([^"'`\s]{1,300})["'`]/g;

interface Reading {
  known: Known[];
  imports: string[];
}

function read(code: string): Reading {
  const imports = [...code.matchAll(IMPORT)].map(([, url = '']) => url);
  return { known: KNOWN.filter((each) => each.code.test(code)), imports };
}

/** By the site's reader and a path. Many pages share a script. */
const readings = new WeakMap<ReadScript, Map<string, Reading>>();

function readFile(path: string, readScript: ReadScript): Reading {
  const byPath = readings.get(readScript) ?? new Map<string, Reading>();
  readings.set(readScript, byPath);
  if (!byPath.has(path)) byPath.set(path, read(readScript(path) ?? ''));
  return byPath.get(path) as Reading;
}

export interface ScriptsContext {
  readScript?: ReadScript;
  pathOfUrl?(url: URL): string | undefined;
}

/** What a script element brings, by itself or by its imports. */
function broughtBy(script: Element, { styles }: Page, context: ScriptsContext): Set<Known> {
  const { site } = styles;
  const brought = new Set<Known>();
  const seen = new Set<string>();

  function visit({ known, imports }: Reading, from: typeof styles.page) {
    for (const each of known) brought.add(each);
    for (const href of imports) {
      const source = resolveUrl(href, from);
      if (!source || seen.has(source.url.href)) continue;
      seen.add(source.url.href);
      for (const each of KNOWN.filter(({ url }) => url.test(href))) brought.add(each);
      const { url } = source;
      const path = url.href.startsWith(site.href)
        ? decode(url.pathname.slice(site.pathname.length))
        : context.pathOfUrl?.(url);
      if (path && context.readScript) visit(readFile(path, context.readScript), source);
    }
  }

  const src = valueOf(script, 'src');
  const code = script.childNodes.map((node) => (isElement(node) ? '' : node.value)).join('');
  visit(src ? { known: [], imports: [src] } : read(code), styles.page);
  return brought;
}

/** Routers that a page switches on in its markup. */
const asksForRouter = (element: Element) =>
  ['hx-boost', 'data-hx-boost', 'data-barba'].some((name) => has(element, name)) ||
  (element.tagName === 'meta' && valueOf(element, 'name') === 'astro-view-transitions-enabled');

export function checkScripts(page: Page, context: ScriptsContext): void {
  const named = new Set<Known>();
  for (const element of page.elements) {
    const inMarkup = asksForRouter(element) ? [ROUTER] : [];
    for (const known of isScript(element) ? broughtBy(element, page, context) : inMarkup) {
      if (!named.has(known))
        page.reasons.push(reasonAt('script', element, known.problem, known.fix));
      named.add(known);
    }
  }
}
