import { ONLY, PENDING, VARIANT } from '../attributes.ts';
import { attempt } from '../core/attempt.ts';
import { findAll } from '../core/findAll.ts';
import { shared } from '../core/shared.ts';
import { keepFocus } from '../wipe/only/keepFocus.ts';
import { loadImages } from '../wipe/only/loadImages.ts';
import { onlyRules } from '../wipe/only/rules.ts';

const CHILD = `[${ONLY}]`;

function touchesChild({ target, attributeName, addedNodes }: MutationRecord) {
  if (attributeName) return attributeName !== VARIANT;
  return [...addedNodes].some(
    (node) =>
      node instanceof Element &&
      ((target as Element).closest?.(CHILD) ?? (node.matches(CHILD) || node.querySelector(CHILD))),
  );
}

interface Sheet {
  write(rules: string): void;
  /** Puts it in the page, unless it is there. */
  attach(): void;
}

/** Unlike a <style>, it passes any content policy, and no framework removes it. */
function adoptedSheet(): Sheet {
  const sheet = new CSSStyleSheet();
  return {
    write: (rules) => sheet.replaceSync(rules),
    attach: () =>
      document.adoptedStyleSheets.includes(sheet) || document.adoptedStyleSheets.push(sheet),
  };
}

function styleElement(): Sheet {
  const style = document.createElement('style');
  style.nonce = document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '';
  return {
    write: (rules) => (style.textContent = rules),
    attach: () => style.isConnected || document.head.append(style),
  };
}

function watch() {
  const sheet = document.adoptedStyleSheets ? adoptedSheet() : styleElement();
  let rules = '';

  function update() {
    const children = findAll(CHILD);
    const next = onlyRules(children.map((child) => child.getAttribute(ONLY) ?? ''));
    if (next !== rules) sheet.write((rules = next));
    sheet.attach();
    // A framework would take a changed attribute for a mismatch while it hydrates.
    for (const child of children) if (!child.closest(`[${PENDING}]`)) loadImages(child);
  }

  new MutationObserver((records) => {
    if (records.some(touchesChild)) attempt(update);
    // A router may have swapped the head.
    else sheet.attach();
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
