import { loop } from '../../core/loop.ts';
import { NO_COPY } from './noCopy.ts';
import { createRules, rules } from './rules.ts';

const TWINNED = /:is\(((?:\\.|[^,(])+), ?:where\(\[data-midday-state~="(?:\\.|[^"])*"]\)\)/g;

function restore(parent: CSSStyleSheet): void {
  let list;
  try {
    list = parent.cssRules;
  } catch {}
  for (const rule of (list ?? []) as Iterable<CSSStyleRule & CSSImportRule & CSSStyleSheet>) {
    const selector = rule.selectorText?.replaceAll(NO_COPY, '').replace(TWINNED, '$1');
    if (selector !== rule.selectorText) rule.selectorText = selector;
    restore(rule.styleSheet ?? rule);
  }
}

/** Puts the author's selectors back. An element that still wipes reads them anew. */
export function restoreRules(root: DocumentOrShadowRoot): void {
  [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])].forEach(restore);
  Object.assign(rules, createRules(), { isPartial: false });
  loop.move();
}
