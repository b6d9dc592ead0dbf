// Keeps the copies like their original, and checks the result.
import { STATE } from '../../attributes.ts';
import { boxOf } from '../../core/geometry.ts';
import { setAttribute } from '../../core/write.ts';
import { all, manifest } from '../page.ts';

const LOOK = ['color', 'background', 'border', 'boxShadow', 'visibility', 'content'] as const;

/** Gives a twin the attributes and the states of its source. */
export function follow(twin: HTMLElement, source: HTMLElement): void {
  for (const name of manifest.attributes) setAttribute(twin, name, source.getAttribute(name));
  setAttribute(twin, STATE, manifest.states.filter((state) => source.matches(state)).join(' '));
  // A content policy may refuse the attribute, but not this.
  if (HAS.scripts) twin.style.cssText = source.style.cssText;
}

/** How an element and all in it lie and look. A copy that is right has the same text here. */
export function likenessOf(element: HTMLElement): string {
  const boxes = [element, ...all('*', element)].map((each) => {
    const { left, top, right, bottom } = boxOf(each);
    const looks = ['', ':before', ':after'].map((pseudo) => {
      const style = getComputedStyle(each, pseudo);
      return LOOK.map((name) => style[name]);
    });
    return [[left, top, right, bottom].map(Math.round), looks];
  });
  return `${boxes}${element.innerText}`;
}
