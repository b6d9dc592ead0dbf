import { COPY, STATE, VARIANT } from '../../attributes.ts';
import { setAttribute } from '../../core/write.ts';
import { addOns } from '../../wipe/addOns.ts';
import { ringOf } from '../../wipe/copies/ring.ts';
import { STATES } from '../../wipe/copies/tokens.ts';
import { UNCOPIED } from '../../wipe/richTags.ts';
import { manifest } from '../page.ts';
import { tokens } from './rules.ts';

/** A likeness of an element, inside twins of its ancestors so that `body > header` matches it. */
export interface Copy {
  window: HTMLElement;
  variant?: string;
  twins: WeakMap<Node, Node>;
}

const KEPT = /* @__PURE__ */ RegExp(manifest.kept, 'i');

export const isRelated = (a: Node, b: Node): boolean => a.contains(b) || b.contains(a);

/** Unlike setting them anew, this lets the transitions of children that have stayed run on. */
function setChildren(parent: Element, children: Node[]) {
  const { childNodes } = parent;
  if (childNodes.length !== children.length || children.some((each, at) => each !== childNodes[at]))
    parent.replaceChildren(...children);
}

/** Gives a twin the attributes of its source that it is to keep, and its `own`. */
function followAttributes(twin: Element, source: HTMLElement, own: Record<string, string>) {
  for (const attribute of source.attributes) {
    const { name, value } = attribute;
    if (name in own || !KEPT.test(name)) continue;
    own[name] = value;
    // setAttribute() loses the namespace of "xlink:href".
    if (!twin.hasAttribute(name)) twin.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const name of [...twin.getAttributeNames(), ...Object.keys(own)]) {
    if (name !== 'style') setAttribute(twin, name, own[name] ?? null);
  }
}

/** Brings a copy up to date. `placement` holds the styles that it has and the original has not. */
export function follow(copy: Copy, original: HTMLElement, placement: string): void {
  function twinOf(node: Node): Node {
    const source = node as HTMLInputElement;
    const { localName, style, value, checked } = source;
    // The prefix hides a twin from getElementsByTagName(), by which $('body').append() would find it.
    const tag = UNCOPIED.test(localName) ? 'template' : localName;
    const twin = (copy.twins.get(source) ??
      (style
        ? document.createElementNS(
            source.namespaceURI,
            original.contains(source) ? tag : `midday:${tag}`,
          )
        : source.cloneNode())) as HTMLInputElement;
    copy.twins.set(source, twin);
    if (twin.nodeValue !== source.nodeValue) twin.nodeValue = source.nodeValue;
    if (!style) return twin;

    // A form's `id` may be one of its fields.
    const id = source.getAttribute('id');
    const states = STATES.filter((state) => source.matches(state));
    if (id) {
      states.push(`#${id}`);
      tokens.add(`#${CSS.escape(id)}`);
    }
    const own = { [STATE]: states.join(' ') };
    const isRoot = source === original;
    if (isRoot) Object.assign(own, { [VARIANT]: copy.variant, [COPY]: '' });
    // Or its window would open before it can be drawn.
    if (localName === 'img') Object.assign(own, { decoding: 'sync' });
    followAttributes(twin, source, own);
    if (HAS.theme && isRoot) addOns.dress?.(twin, original);
    // A content policy may refuse the attribute, but not this.
    const cssText = style.cssText + (isRoot ? placement : '') + ringOf(source);
    if (twin.style.cssText !== cssText) twin.style.cssText = cssText;
    setChildren(
      twin,
      [...source.childNodes].filter((each) => isRelated(each, original)).map(twinOf),
    );
    if (twin.value !== value || twin.checked !== checked) Object.assign(twin, { value, checked });
    return twin;
  }

  setChildren(copy.window, [twinOf(document.body)]);
}
