import { isControl, isCopied } from './copyRules.ts';

/** Called for each element and its twin, once the twin matches. */
export type Visit = (twin: HTMLElement, source: HTMLElement) => void;

function blankTwin(source: Node): Node {
  if (!(source instanceof Element)) return source.cloneNode();
  // Outside the HTML namespace a custom element matches its selectors but does not run again.
  // One with a shadow root has to run, or it would show nothing.
  const runsForNothing = source.localName.includes('-') && !source.shadowRoot;
  return document.createElementNS(runsForNothing ? null : source.namespaceURI, source.localName);
}

function isSameKind(twin: Node, source: Node): boolean {
  return twin.nodeName.toLowerCase() === source.nodeName.toLowerCase();
}

/** Makes `twin` a lifeless likeness of `source`. Nodes that match are kept, so images do not reload. */
export function follow(twin: HTMLElement, source: HTMLElement, visit: Visit): void {
  const tag = source.localName;
  for (const name of twin.getAttributeNames()) {
    if (!source.hasAttribute(name)) twin.removeAttribute(name);
  }
  for (const attribute of source.attributes) {
    if (isCopied(tag, attribute.name) && twin.getAttribute(attribute.name) !== attribute.value) {
      // setAttribute() refuses names such as "@click", and loses the namespace of "xlink:href".
      twin.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
  if (twin.style && source.hasAttribute('style')) twin.style.cssText = source.style.cssText;

  const children = tag === 'script' ? [] : [...source.childNodes];
  children.forEach((child, index) => {
    let match: Node | undefined = twin.childNodes[index];
    if (!match || !isSameKind(match, child)) {
      match = twin.insertBefore(blankTwin(child), match ?? null);
    }
    if (child instanceof Element) follow(match as HTMLElement, child as HTMLElement, visit);
    else match.nodeValue = child.nodeValue;
  });
  while (twin.childNodes[children.length]) twin.lastChild?.remove();

  if (isControl(tag)) {
    const { type, value, checked } = source as HTMLInputElement;
    twin.setAttribute('form', '');
    if (type !== 'file') Object.assign(twin, { value, checked });
  }
  if (twin.style) visit(twin, source);
}
