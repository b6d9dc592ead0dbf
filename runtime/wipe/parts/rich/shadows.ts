import { EVERY_MUTATION } from '../../../core/changes.ts';
import type { Copy } from '../../copies/copy.ts';

/** Has the selectors in a sheet match twins. */
export type ReadSheet = (sheet: CSSStyleSheet) => void;

const clones = new WeakMap<CSSStyleSheet, { length: number; clone: CSSStyleSheet }>();
/** For each way to report a change, the shadow roots and undefined elements that it hears of. */
const watched = new WeakMap<() => void, WeakSet<Node>>();

/** A `<style>` in a twin could be refused by the content policy, and a `<link>` would load late. */
function cloneOf(sheet: CSSStyleSheet): CSSStyleSheet[] {
  try {
    const { cssRules } = sheet;
    let known = clones.get(sheet);
    if (known?.length !== cssRules.length) {
      known = {
        length: cssRules.length,
        clone: new CSSStyleSheet({ media: sheet.media.mediaText }),
      };
      known.clone.replaceSync([...cssRules].map(({ cssText }) => cssText).join(''));
      clones.set(sheet, known);
    }
    return [known.clone];
  } catch {
    // It is from another origin, or this browser constructs no sheets. The copy then fails its check.
    return [];
  }
}

function isNewTo(onChange: () => void, node: Node): boolean {
  const nodes = watched.get(onChange) ?? new WeakSet();
  watched.set(onChange, nodes);
  return !nodes.has(node) && !!nodes.add(node);
}

/** Gives an element's twin a likeness of its open shadow root, now or once it is defined. */
export function followShadow(
  copy: Copy,
  source: Element,
  onChange: () => void,
  readSheet: ReadSheet,
): void {
  const { shadowRoot, localName } = source;
  const twin = copy.twinOf(source);
  if (twin.localName !== localName) copy.follow(source);
  if (localName.includes('-') && !source.matches(':defined') && isNewTo(onChange, source)) {
    // Its shadow root will come with no mutation.
    customElements.whenDefined(localName).then(
      () => onChange(),
      () => {},
    );
  }
  if (!shadowRoot) return;
  if (isNewTo(onChange, shadowRoot))
    new MutationObserver(() => onChange()).observe(shadowRoot, EVERY_MUTATION);
  const shadow = twin.shadowRoot ?? twin.attachShadow({ mode: 'open' });
  const sheets = [...shadowRoot.styleSheets, ...(shadowRoot.adoptedStyleSheets ?? [])].flatMap(
    cloneOf,
  );
  if (
    sheets.length !== shadow.adoptedStyleSheets?.length ||
    sheets.some((sheet, index) => sheet !== shadow.adoptedStyleSheets[index])
  )
    shadow.adoptedStyleSheets = sheets;
  for (const sheet of sheets) readSheet(sheet);
  copy.followChildren(shadow, shadowRoot, true);
}
