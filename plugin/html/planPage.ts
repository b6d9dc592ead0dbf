import {
  AUTO,
  COPIES,
  ELEMENT,
  FALLBACK,
  PENDING,
  SCRIPT,
  SETTINGS,
  TOC,
  WINDOWS,
} from '../../runtime/attributes.ts';
import type { Manifest } from '../../runtime/manifest.ts';
import type { Settings } from '../../runtime/settings.ts';
import { planCompiled, type Kind } from '../compile/planCompiled.ts';
import { takingOver } from '../compile/script.ts';
import type { ReadSheet } from '../css/pageStyles.ts';
import type { Diagnostic } from '../diagnostics.ts';
import type { Feature } from '../features.ts';
import { settingsOf, type Options } from '../options.ts';
import { check, inSourceOrder } from '../scan/check.ts';
import { pageLinks } from '../scan/links.ts';
import { manifestOf } from '../scan/manifest.ts';
import { has, isElement, type Node } from '../scan/markup.ts';
import { markedWith, scanMarkup, type Scan } from '../scan/scan.ts';
import { routingModeOf, usedFeatures } from '../scan/usedFeatures.ts';
import { variantFinder } from '../scan/variants.ts';
import { scriptFor, type Asset, type Script } from '../script.ts';
import { scriptTag, stylesheetOf, type Timing } from './assets.ts';
import { attributesToHtml, jsonForScript } from './escape.ts';
import { setFirstVariants } from './firstVariants.ts';
import { markPending } from './hydration.ts';
import type { Insertion } from './insertions.ts';
import { endOfBody, missingEndTags } from './offsets.ts';
import { onlyStyle } from './onlyStyle.ts';
import { mentionsUs, parsePage } from './parse.ts';
import {
  authoredBaseOf,
  sectionPageHead,
  sectionPagesOf,
  type SectionPage,
} from './sectionPages.ts';
import { fillTocs } from './toc.ts';
import { keepVariants } from './undo.ts';
import { pageUrlOf } from './urls.ts';

export interface PageContext {
  options: Options;
  /** The page's path in the output folder, with forward slashes. */
  file?: string;
  /** Its size in bytes, where that is not the size of its text in UTF-8. */
  size?: number;
  /** It is in UTF-16. */
  isWide?: boolean;
  /**
   * Where the page finds a script or a stylesheet, given its own `<base href>`. With no answer, or no function, the
   * script is inlined. False: components bring it.
   */
  scriptUrl?: ((asset: Asset, authoredBase?: string) => string | undefined) | false;
  /** The markup of the components that render into the page. */
  components?: Node[];
  /** React's development build logs any attribute that it did not render. */
  isDev?: boolean;
  /** Without it, only the page's inline CSS is known. */
  readSheet?: ReadSheet;
  /** The text of a script, by its path in the site. */
  readScript?(path: string): string | undefined;
  /** The path in the site of a URL that is not under its base, such as that of a CDN for its assets. */
  pathOfUrl?(url: URL): string | undefined;
  /** The folder in the site that takes our files. */
  assetsDir?: string;
  /** A later run may undo what this one adds. */
  isUndoable?: boolean;
}

/** All that is to be done about one page. Making it writes nothing. */
export interface PagePlan {
  insertions: Insertion[];
  manifest: Manifest;
  diagnostics: Diagnostic[];
  scripts: Script[];
  /** Path mode. Each is the page with `sectionHead` inserted too. */
  sectionPages: SectionPage[];
  sectionHead: Insertion[];
  isAnnotated: boolean;
  /** Whether it is compiled, and why not. Absent if it gets nothing of ours. */
  kind?: Kind;
  /** If it is not: the full runtime, whether we or its components bring that, and the script that it might have had. */
  runtime?: Script;
  wouldBe?: () => Script;
}

const isAnnotated = ({ marked, dormant }: Scan) =>
  [...marked.keys(), ...dormant].some((name) => name.startsWith('data-midday'));

function settingsTag(settings: Settings, nonce?: string): string {
  const json = jsonForScript(settings);
  const attributes = attributesToHtml({ [SETTINGS]: '', type: 'application/json', nonce });
  return json === '{}' ? '' : `<script${attributes}>${json}</script>`;
}

export function planPage(source: string, context: PageContext): PagePlan {
  const { options, file, components = [] } = context;
  const plan: PagePlan = {
    insertions: [],
    manifest: { sections: [], headings: [] },
    diagnostics: [],
    scripts: [],
    sectionPages: [],
    sectionHead: [],
    isAnnotated: false,
  };
  const document = (components.length || mentionsUs(source)) && parsePage(source, context.size);
  if (!document) return plan;

  // The copies on a page that is compiled already are not the author's.
  const { body } = document;
  if (body)
    body.childNodes = body.childNodes.filter((node) => !isElement(node) || !has(node, WINDOWS));
  let own = scanMarkup(document.roots);
  const isDone = [SCRIPT, SETTINGS, COPIES].some((name) => own.marked.has(name));
  const tocs =
    own.marked.has(TOC) && !isDone ? fillTocs(document, own, components.length > 0) : undefined;
  if (tocs) {
    plan.insertions = tocs.insertions;
    plan.diagnostics = tocs.diagnostics;
    own = scanMarkup(document.roots);
  }
  const scan = components.length ? scanMarkup([...document.roots, ...components]) : own;
  if (!isAnnotated(scan)) return plan;

  const url = pageUrlOf(file, options.base);
  const links = pageLinks(scan, url);
  plan.isAnnotated = true;
  plan.manifest = manifestOf(scan, links);
  plan.diagnostics = [...plan.diagnostics, ...check(scan, links, options)].sort(inSourceOrder);
  const features = usedFeatures(scan, links, options);
  if (isDone || !features.length || !body) return plan;

  // It refuses an element with too many variants.
  markedWith(scan, ELEMENT).forEach(variantFinder(scan));

  const authoredBase = authoredBaseOf(document);
  const settings = settingsOf(
    options,
    features.includes('spy') ? routingModeOf(scan, options) : 'hash',
  );
  if (features.includes('path') && file !== undefined) {
    settings.paths = plan.manifest.sections.map(({ id }) => id);
    if (url.base !== undefined) settings.page = url.base + url.path?.slice(1);
    else if (authoredBase === undefined) settings.page = '';
    plan.sectionHead = [sectionPageHead(document, file, options.base)];
  }

  // Components import what they need, so the script is only for the page's own markup.
  const bringsScript = context.scriptUrl !== false && isAnnotated(own);
  const used = scan === own ? features : usedFeatures(own, pageLinks(own, url), options);
  const needed: Feature[] = tocs?.needsBrowser ? [...used, 'toc'] : used;
  const pending = bringsScript && used.length ? markPending(document, own) : [];
  const isHydrated = pending.length > 0 || own.marked.has(PENDING);
  const urlOf = context.scriptUrl || undefined;
  const style = onlyStyle(document, scan, {
    nonce: options.nonce,
    urlOf: (css, isAfterHead) => urlOf?.(stylesheetOf(css), isAfterHead ? authoredBase : undefined),
  });
  const elements = new Set([ELEMENT, AUTO].flatMap((name) => markedWith(own, name)));
  const added = [
    ...(context.isUndoable ? keepVariants([...elements], source) : []),
    ...style,
    ...setFirstVariants(document, own, context.isDev),
  ];

  const isApp = !bringsScript || isHydrated || components.length > 0;
  const { kind, warnings, insertions, parts, script, timing, wouldBe } = planCompiled(
    { document, features: needed, links, isApp },
    own,
    // It is we who have an app's components import the runtime.
    isApp ? { ...context, readScript: undefined } : context,
  );
  plan.kind = kind;
  plan.diagnostics = [...plan.diagnostics, ...warnings].sort(inSourceOrder);
  const tagOf = (each: Script, when?: Timing) =>
    scriptTag(each, urlOf?.(each, authoredBase), {
      nonce: options.nonce,
      isWide: context.isWide,
      timing: when,
    });
  const settingsJson = settingsTag(settings, options.nonce);
  const end = endOfBody(document);
  const full = bringsScript && used.length ? scriptFor([...needed, ...parts]) : undefined;
  if (script && full) {
    plan.scripts = [script];
    // A script in a template is not fetched until the compiled one puts it in the page.
    const fallback = `<template ${FALLBACK}>${tagOf(takingOver(full))}</template>`;
    added.push(...insertions, {
      offset: end,
      text: fallback + settingsJson + tagOf(script, timing),
    });
  } else {
    if (full) plan.scripts = isHydrated ? [full, scriptFor(['hydration'])] : [full];
    const tags = plan.scripts.map((each) => tagOf(each));
    added.push({ offset: end, text: settingsJson + tags.join('') });
    plan.runtime = full ?? scriptFor([...features, ...parts]);
    plan.wouldBe = wouldBe;
  }
  // A template, or a part of a page, may leave it to another to close what it opens.
  const isWhole = kind.isCompiled || (body.sourceCodeLocation?.endTag && !own.hasUnknownParts);
  const isEndUsed = added.some(({ offset, text }) => offset === end && text);
  if (isWhole && isEndUsed) added.unshift({ offset: end, text: missingEndTags(document) });
  // What an undoing leaves in a tag goes last, where it will be on the next run.
  plan.insertions = [...added, ...pending, ...plan.insertions];
  if (settings.paths && file !== undefined) {
    const length = [...plan.insertions, ...plan.sectionHead].reduce(
      (sum, { text }) => sum + text.length,
      0,
    );
    const size = (context.size ?? source.length) + length * (context.isWide ? 2 : 1);
    plan.sectionPages = sectionPagesOf(settings.paths, scan, file, size);
  }
  return plan;
}
