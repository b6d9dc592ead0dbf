// A twin is a lifeless likeness of one element: it matches the same style rules, and does nothing.
import { STATE } from '../../attributes.ts';
import { setAttribute } from '../../core/write.ts';
import { isCopied, OFTEN_STYLED, OURS, PLAIN } from './copyRules.ts';
import { rules, rulesNaming, twinToken } from './rules.ts';
import { STATES } from './tokens.ts';

/** A custom element would run again, and a video would play again, so others stand in for them. */
export function tagFor({ localName }: Element): string {
  return localName.includes('-') ? 'midday-twin' : localName === 'video' ? 'canvas' : localName;
}

/** Any other attribute is there for a script, which is to leave the twin alone. */
function isNeeded(name: string): boolean {
  return !!(
    PLAIN.test(name) ||
    OURS.test(name) ||
    name in document.body.style ||
    (name !== 'id' && rulesNaming(`[${CSS.escape(name)}`).length) ||
    (rules.isPartial && OFTEN_STYLED.test(name))
  );
}

/** Gives a twin its source's attributes, but for `style`, and those of its `own`. */
export function followAttributes(
  twin: Element,
  source: Element,
  own: Record<string, string>,
): void {
  const { localName } = source;
  // A form's `id` may be one of its fields.
  const id = source.getAttribute('id');
  // What selectors know the source by, and its twin lacks.
  const states = (
    twin.localName === localName ? STATES : [...STATES, CSS.escape(localName), ':defined']
  ).filter((state) => source.matches(state) && twinToken(state));
  if (id && twinToken(`#${CSS.escape(id)}`)) states.push(`#${id}`);
  if (states.length) own[STATE] = states.join(' ');
  // This takes a control out of any form around the copy.
  if ('willValidate' in source) own.form = '';
  if (localName === 'img') own.decoding = 'sync';

  for (const attribute of source.attributes) {
    const { name, value } = attribute;
    if (name in own || !isCopied(localName, name) || !isNeeded(name)) continue;
    own[name] = value;
    // setAttribute() refuses names such as "@click", and loses the namespace of "xlink:href".
    if (twin.getAttribute(name) !== value) twin.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const name of [...twin.getAttributeNames(), ...Object.keys(own)]) {
    if (name !== 'style') setAttribute(twin, name, own[name] ?? null);
  }
}
