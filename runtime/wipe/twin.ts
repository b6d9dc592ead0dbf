// A twin is a lifeless likeness of one element: it matches the same style rules, and does nothing.
import { STATE } from '../attributes.ts';
import { setAttribute } from '../core/write.ts';
import { isControl, isCopied } from './copyRules.ts';
import { read, sheetsOf, twinSelector, type Root } from './rules.ts';

/** What an inert twin cannot be. */
const STATES = [':hover', ':active', ':focus', ':focus-within', ':focus-visible'];

/** A custom element would run again, and a video would play again, so others stand in for them. */
export function tagFor({ localName }: Element): string {
  return localName.includes('-') ? 'midday-twin' : localName === 'video' ? 'canvas' : localName;
}

/** Any other attribute is there for a script, which is to leave the twin alone. */
function isNeeded(source: Element, { name, value }: Attr): boolean {
  const isId = name === 'id';
  if (
    !isId &&
    (/^([a-z][a-z\d]*$|aria-|data-midday|xlink)/i.test(name) || name in document.body.style)
  )
    return true;
  const marks = isId ? [`#${CSS.escape(value)}`, '[id'] : [`[${CSS.escape(name)}`, `attr(${name}`];
  return [...sheetsOf(source.getRootNode() as Root), ...sheetsOf(source.shadowRoot)]
    .map(read)
    .some(
      ({ text, isPartial }) =>
        (isPartial && /^(id|data-)/.test(name)) || marks.some((mark) => text.includes(mark)),
    );
}

/** Gives a twin its source's attributes, but for `style`, and those of its `own`. Gives its states. */
export function followAttributes(
  twin: Element,
  source: Element,
  own: Record<string, string> = {},
): string[] {
  const tag = source.localName;
  const states = STATES.filter((state) => source.matches(state));
  if (twin.localName !== tag) states.push(tag, ...(source.matches(':defined') ? [':defined'] : []));
  if (states.length) own[STATE] = states.join(' ');
  for (const state of states) twinSelector(source.getRootNode() as Root, state);
  if (isControl(tag)) own.form = '';
  if (tag === 'img') own.decoding = 'sync';

  const kept = [...source.attributes].filter(
    (attribute) =>
      !(attribute.name in own) && isCopied(tag, attribute.name) && isNeeded(source, attribute),
  );
  for (const name of twin.getAttributeNames()) {
    if (name !== 'style' && !(name in own) && !kept.some((each) => each.name === name))
      twin.removeAttribute(name);
  }
  for (const attribute of kept) {
    // setAttribute() refuses names such as "@click", and loses the namespace of "xlink:href".
    if (twin.getAttribute(attribute.name) !== attribute.value)
      twin.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const [name, value] of Object.entries(own)) setAttribute(twin, name, value);
  return states;
}
