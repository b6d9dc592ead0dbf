import { COMPILE, MANIFEST } from '../../runtime/attributes.ts';
import type { Diagnostic } from '../diagnostics.ts';
import type { Feature } from '../features.ts';
import type { Timing } from '../html/assets.ts';
import { attributesToHtml, jsonForScript } from '../html/escape.ts';
import type { Insertion } from '../html/insertions.ts';
import { endOfBody } from '../html/offsets.ts';
import type { PageContext } from '../html/planPage.ts';
import { isElement, valueOf, type Element } from '../scan/markup.ts';
import type { Scan } from '../scan/scan.ts';
import { unusedVariants } from '../scan/unusedVariants.ts';
import { scriptFor, type Script } from '../script.ts';
import { compilePage, type Subject } from './compilePage.ts';
import { pageOf } from './page.ts';
import { reasonAt, type Reason } from './reason.ts';
import { compiledScriptFor, timingFor } from './script.ts';
import { partsShownByRules } from './shownParts.ts';
import { writeCopies } from './written/writeCopies.ts';

export interface Kind {
  isCompiled: boolean;
  /** The author has asked for that, and is to be warned of the reasons. */
  isAsked?: boolean;
  reasons: Reason[];
}

export interface CompilePlan {
  kind: Kind;
  /** What the page's rules show to be amiss. */
  warnings: Diagnostic[];
  /** The parts of the full runtime that the page's rules show the need for. */
  parts: Feature[];
  /** For a compiled page: all but its scripts, which follow at the end of `<body>`. */
  insertions: Insertion[];
  script?: Script;
  timing?: Timing;
  /** For any other: the script that it would have had. */
  wouldBe: () => Script;
}

/** The attribute on `<html>` or `<body>` wins over the option. */
function modeOf(holders: Element[], option: 'auto' | boolean = 'auto'): 'auto' | boolean {
  const given = holders.map((each) => valueOf(each, COMPILE)).find((value) => value !== undefined);
  if (given === 'off') return false;
  return given === '' || given === 'true' || option;
}

function manifestTag(manifest: object, nonce?: string): string {
  const attributes = attributesToHtml({ [MANIFEST]: '', type: 'application/json', nonce });
  return `<script${attributes}>${jsonForScript(manifest)}</script>`;
}

/** Several checks may meet one box. */
const distinct = (reasons: Reason[]) => [
  ...new Map(reasons.map((each) => [each.message, each])).values(),
];

export function planCompiled(subject: Subject, scan: Scan, context: PageContext): CompilePlan {
  const { document, features, links, isApp } = subject;
  const { options, scriptUrl, assetsDir } = context;
  const root = document.roots.find(isElement) as Element;
  const body = document.body as Element;
  const mode = modeOf([body, root], options.compile);
  const isAsked = mode === true;

  const declined = (reasons: Reason[]): CompilePlan => ({
    kind: { isCompiled: false, isAsked, reasons: distinct(reasons) },
    warnings: [],
    parts: [],
    insertions: [],
    wouldBe: () =>
      compiledScriptFor({
        wipe: features.includes('wipe') || features.includes('headless'),
        spy: features.includes('spy'),
        routing: features.includes('hash') || features.includes('path'),
      }),
  });

  function compile(): CompilePlan {
    const page = pageOf(root, body, scan, options, { ...context, base: options.base });
    const { manifest, has } = compilePage(page, subject, context);
    const plan = {
      ...declined(page.reasons),
      warnings: isApp ? [] : unusedVariants(scan, page.styles),
      parts: partsShownByRules(page, links),
    };
    if (page.reasons.length) return plan;
    const script = compiledScriptFor(has);
    const written = writeCopies(document, page, {
      urlOf: scriptUrl || (() => undefined),
      assetsDir,
      scripts: [script, scriptFor([...features, ...plan.parts])],
    });
    const tag = { offset: endOfBody(document), text: manifestTag(manifest, options.nonce) };
    const kind = { isCompiled: true, isAsked, reasons: [] };
    return { ...plan, kind, insertions: [...written, tag], script, timing: timingFor(page, has) };
  }

  if (!mode) return declined([reasonAt('off', root, 'has compiling turned off', 'Turn it on.')]);
  try {
    return compile();
  } catch (error) {
    // Compiling only saves bytes, so nothing that goes wrong in it may fail a build.
    const problem = `could not be compiled, for an error in midday (${String(error)})`;
    return declined([reasonAt('fault', root, problem, 'Please report this, with the page.')]);
  }
}
