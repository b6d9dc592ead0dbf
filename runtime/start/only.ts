import { ONLY, PENDING, VARIANT } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { findAll } from '../core/findAll.ts';
import { shared } from '../core/shared.ts';
import { keepFocus } from '../only/keepFocus.ts';
import { loadImages } from '../only/loadImages.ts';
import { onlyRules } from '../only/rules.ts';

const CHILD = `[${ONLY}]`;

function touchesChild({ target, attributeName, addedNodes }: MutationRecord) {
  if (attributeName) return attributeName !== VARIANT;
  return [...addedNodes].some(
    (node) =>
      node instanceof Element &&
      ((target as Element).closest?.(CHILD) ?? (node.matches(CHILD) || node.querySelector(CHILD))),
  );
}

function watch() {
  // Unlike a <style>, an adopted sheet passes any content policy, and no framework removes it.
  const sheet = new CSSStyleSheet();
  let rules = '';

  function update() {
    const children = findAll(CHILD);
    const next = onlyRules(children.map((child) => child.getAttribute(ONLY) ?? ''));
    if (next !== rules) sheet.replaceSync((rules = next));
    if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
    // A framework would take a changed attribute for a mismatch while it hydrates.
    for (const child of children) if (!child.closest(`[${PENDING}]`)) loadImages(child);
  }

  new MutationObserver((records) => {
    if (records.some(touchesChild)) attempt(update);
    if (records.some(({ attributeName }) => attributeName)) attempt(keepFocus);
  }).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: [ONLY, PENDING, VARIANT],
  });
  // By then, stylesheets that came late have named their images.
  addEventListener('load', () => attempt(update));
  attempt(update);
  return true;
}

/** Shows each variant its own children. It is all CSS, so it holds in the wipe's copies too. */
export function start(): void {
  shared('only', watch);
}
