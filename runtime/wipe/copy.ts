import { COPIES, COPY, ELEMENT, VARIANT } from '../attributes.ts';
import { animationFollower, animationsIn } from './animations.ts';
import { read, sheetsOf, twinSelector } from './rules.ts';
import { followAttributes, tagFor } from './twin.ts';

export const FIELD = 'input:not([type=file]),select,textarea';

export interface Copy {
  element: HTMLElement;
  twinOf<Source extends Node>(source: Source): Source | undefined;
  /** Brings one element's twin up to date, with any children that are new to it. */
  follow(source: Node): void;
  followAll(): void;
  followAnimations(isNew: boolean): void;
}

/** JSX gives a bare attribute the value "true". */
const nameOf = (element: Element) => element.getAttribute(ELEMENT)?.replace(/^true$/, '');

/** Takes the copy that the build made for this variant, or starts an empty one. */
function startCopy(original: HTMLElement, variant: string): HTMLElement {
  const template = document.querySelector<HTMLTemplateElement>(`template[${COPIES}]`);
  const generated = [...(template?.content.children ?? [])].find(
    (copy) =>
      copy.localName === original.localName &&
      nameOf(copy) === nameOf(original) &&
      copy.getAttribute(VARIANT) === variant,
  );
  return generated
    ? document.importNode(generated as HTMLElement, true)
    : document.createElement(tagFor(original));
}

/** A `<style>` in a twin could be refused by the content policy, and a `<link>` would load late. */
function adoptable(sheet: CSSStyleSheet): CSSStyleSheet {
  if (!sheet.ownerNode) return sheet;
  const reading = read(sheet);
  if (!reading.adoptable) {
    reading.adoptable = new CSSStyleSheet({ media: sheet.media.mediaText });
    reading.adoptable.replaceSync(reading.text);
  }
  return reading.adoptable;
}

/** A likeness of an element in one variant. `watch` is told of each shadow root in the element. */
export function createCopy(
  original: HTMLElement,
  variant: string,
  watch: (root: ShadowRoot) => void,
): Copy {
  const element = startCopy(original, variant);
  let twins = new WeakMap<Node, Node>();
  const shadows = new Map<ShadowRoot, ShadowRoot>();
  const twinOf = <Source extends Node>(source: Source) => twins.get(source) as Source | undefined;
  const keepInStep = animationFollower(twinOf);

  // Nodes that match are kept, so images do not load again.
  function followChildren(twin: Node, source: Node) {
    const children = /^(script|style|video)$/i.test(source.nodeName) ? [] : [...source.childNodes];
    children.forEach((child, index) => {
      const isElement = child instanceof Element;
      let match = twin.childNodes[index] as Element | undefined;
      if (
        !match ||
        (isElement ? match.localName !== tagFor(child) : match.nodeName !== child.nodeName)
      ) {
        const blank = isElement
          ? document.createElementNS(child.namespaceURI, tagFor(child))
          : child.cloneNode();
        match = twin.insertBefore(blank as Element, match ?? null);
      }
      if (!isElement) {
        if (match.nodeValue !== child.nodeValue) match.nodeValue = child.nodeValue;
      } else if (twins.get(child) !== match) {
        twins.set(child, match);
        follow(child);
      }
    });
    while (twin.childNodes[children.length]) twin.lastChild?.remove();
  }

  function follow(node: Node) {
    const source = (
      (node as ShadowRoot).host instanceof Element ? (node as ShadowRoot).host : node
    ) as HTMLInputElement;
    const twin = twinOf(source);
    if (!twin) return;
    const isRoot = source === original;
    const states = followAttributes(twin, source, isRoot ? { [VARIANT]: variant, [COPY]: '' } : {});
    if (!isRoot && twin.style?.cssText !== source.style?.cssText)
      twin.style.cssText = source.style.cssText;
    if (states.includes(':focus-visible')) {
      // The browser's own ring is in no sheet.
      const { outline, outlineOffset } = getComputedStyle(source);
      if (outline.includes('auto')) Object.assign(twin.style, { outline, outlineOffset });
    }
    followChildren(twin, source);

    const { shadowRoot, value, checked, indeterminate } = source;
    if (source.matches(':not(:defined)') && source.localName.includes('-')) {
      // Its shadow root will come with no mutation.
      void customElements
        .whenDefined(source.localName)
        .then(() => twinOf(source) === twin && follow(source));
    }
    if (shadowRoot) {
      const shadow = twin.shadowRoot ?? twin.attachShadow({ mode: 'open' });
      shadows.set(shadowRoot, shadow);
      watch(shadowRoot);
      shadow.adoptedStyleSheets = sheetsOf(shadowRoot).map(adoptable);
      followChildren(shadow, shadowRoot);
    }
    for (const shadow of shadows.values()) for (const state of states) twinSelector(shadow, state);
    if (source.matches(FIELD)) {
      Object.assign(twin, { value, checked, indeterminate });
    }
    if (source instanceof SVGSVGElement)
      (twin as unknown as SVGSVGElement).setCurrentTime(source.getCurrentTime());
  }

  return {
    element,
    twinOf,
    follow,
    followAll() {
      shadows.clear();
      twins = new WeakMap([[original, element]]);
      follow(original);
    },
    followAnimations(isNew) {
      keepInStep(
        [original, ...shadows.keys()].flatMap(animationsIn),
        [element, ...shadows.values()].flatMap(animationsIn),
        isNew,
      );
    },
  };
}
