import { COMPILE } from '../../runtime/attributes.ts';
import { partsShownByRules } from './shownParts.ts';
import type { Feature } from '../features.ts';
import type { Insertion } from '../html/insertions.ts';
import type { PageContext } from '../html/planPage.ts';
import { isElement, valueOf, type Element } from '../scan/markup.ts';
import type { Scan } from '../scan/scan.ts';
import type { Script } from '../script.ts';
import { compilePage, type Subject } from './compilePage.ts';
import { insertCompiled } from './insertCompiled.ts';
import { pageOf } from './page.ts';
import { reasonAt, type Reason } from './reason.ts';
import { compiledScriptFor } from './script.ts';

export interface Kind {
  isCompiled: boolean;
  /** The author has asked for that, and is to be warned of the reasons. */
  isAsked?: boolean;
  reasons: Reason[];
}

export interface CompilePlan {
  kind: Kind;
  /** The parts of the full runtime that the page's rules show the need for. */
  parts: Feature[];
  /** For a compiled page. */
  insertions: Insertion[];
  script?: Script;
}

/** The attribute on `<html>` or `<body>` wins over the option. */
function modeOf(holders: Element[], option: 'auto' | boolean = 'auto'): 'auto' | boolean {
  const given = holders.map((each) => valueOf(each, COMPILE)).find((value) => value !== undefined);
  if (given === 'off') return false;
  return given === '' || given === 'true' || option;
}

export function planCompiled(subject: Subject, scan: Scan, context: PageContext): CompilePlan {
  const { document, links } = subject;
  const { options, file, readSheet, assetsDir, scriptUrl } = context;
  const root = document.roots.find(isElement) as Element;
  const body = document.body as Element;
  const page = pageOf(root, body, scan, options, { file, base: options.base, readSheet });
  const parts = partsShownByRules(page, links);
  const mode = modeOf([body, root], options.compile);
  if (!mode)
    page.reasons.push(reasonAt('off', root, 'is not to be compiled', 'Turn compiling on.'));
  const compiled = mode && compilePage(page, subject);
  const kind = { isCompiled: !!compiled, isAsked: mode === true, reasons: page.reasons };
  if (!compiled) return { kind, parts, insertions: [] };
  const urlOf = scriptUrl || (() => undefined);
  const insertions = insertCompiled(document, page, compiled, { urlOf, assetsDir });
  return { kind, parts, insertions, script: compiledScriptFor(compiled.has) };
}
