import { isElement, valueOf, type Element } from './markup.ts';

/** The attributes of Bootstrap and its forks, UIkit, Foundation, Preline and Gumshoe. */
const SPY_ATTRIBUTE =
  /^(data-([a-z]+-)?(spy|scrollspy(-init)?)|(data-)?uk-scrollspy-nav|data-magellan(-expedition)?|data-gumshoe)$/;
const SPY_CALL =
  /\bnew\s+(\w+\.)?(ScrollSpy|Gumshoe)\b|\.(scroll[sS]py|onePageNav)(?=\s*\()|\b(tocbot|gumshoe|ScrollSpy)\.init\b/;

/** Where an element starts a scroll-spy that is not ours: in which attribute if any, and by what words. */
export interface OtherSpy {
  element: Element;
  attribute?: string;
  sign: string;
}

export function isSpyAttribute(name: string, value: string): boolean {
  // Bootstrap 3 also had data-spy="affix".
  return SPY_ATTRIBUTE.test(name) && (!name.endsWith('-spy') || value === 'scroll');
}

export function otherSpyOn(element: Element): OtherSpy | undefined {
  const attribute = element.attrs.find(({ name, value }) => isSpyAttribute(name, value))?.name;
  if (attribute) return { element, attribute, sign: attribute };
  const [code] = element.childNodes;
  if (element.tagName !== 'script' || !code || isElement(code)) return;
  const isCode = /^$|module|javascript/i.test(valueOf(element, 'type') ?? '');
  const sign = isCode && SPY_CALL.exec(code.value ?? '')?.[0];
  return sign ? { element, sign } : undefined;
}
