// Runs just before the full runtime, where that takes over a compiled page. It leaves the page as if it had
// never been compiled, and does the same for each that a router swaps in later.
import { ANCHOR, FALLBACK, MANIFEST, SHOWS, WINDOWS } from '../attributes.ts';
import { shared } from '../core/shared.ts';
import { changeAtOnce } from '../wipe/animations.ts';
import { leaveToFullRuntime } from './spy/leave.ts';

/** Another page may need features that this one's runtime lacks. */
function startFallback(waiting: HTMLScriptElement) {
  try {
    // A script that a router has parsed may count as run already.
    const script = document.createElement('script');
    for (const { name, value } of waiting.attributes) script.setAttribute(name, value);
    document.documentElement.append(
      Object.assign(script, { nonce: waiting.nonce, text: waiting.text }),
    );
    waiting.remove();
  } catch {
    // Trusted Types allow no new script.
    document.documentElement.append(waiting);
  }
}

function adopt() {
  if (!document.querySelector(`[${MANIFEST}]`)) return;
  leaveToFullRuntime();
  // First, or WebKit would not notice that the rule which hides the original no longer applies.
  for (const each of document.querySelectorAll(`[${ANCHOR}]`)) each.removeAttribute(ANCHOR);
  // Without its manifest, the compiled script does nothing more.
  for (const each of document.querySelectorAll(`[${MANIFEST}],[${WINDOWS}]`)) each.remove();
  for (const each of document.querySelectorAll(`[${SHOWS}]`))
    changeAtOnce(each, () => each.removeAttribute(SHOWS));
  const waiting = document.querySelector<HTMLTemplateElement>(`[${FALLBACK}]`)?.content.firstChild;
  if (waiting) startFallback(waiting as HTMLScriptElement);
}

shared('takeOver', () => {
  adopt();
  const swaps = new MutationObserver(adopt);
  swaps.observe(document, { subtree: true, childList: true });
  return swaps;
});
