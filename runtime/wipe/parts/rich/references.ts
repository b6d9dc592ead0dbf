import { setAttribute } from '../../../core/write.ts';
import type { Copy } from '../../copies/copy.ts';

const REFERRING = ['fill', 'stroke', 'filter', 'marker-start', 'marker-mid', 'marker-end'];

const prefixes = new WeakMap<Copy, string>();
let count = 0;

/**
 * A twin's `url(#id)` leads to the original's gradient, which has the original's colours. So the
 * twins of what is referred to get ids of their own, and the copy refers to those.
 */
export function followReferences(copy: Copy): void {
  const prefix = prefixes.get(copy) ?? `midday-${count++}-`;
  prefixes.set(copy, prefix);
  const ids = new Map<string, string>();
  for (const source of copy.original.querySelectorAll('svg [id]')) {
    // What is folded has no twin in the page.
    if (ids.has(source.id) || !copy.twinOf(source).isConnected) continue;
    const id = prefix + ids.size;
    setAttribute(copy.twinOf(source), 'id', id);
    ids.set(source.id, id);
  }
  if (!ids.size) return;

  for (const source of copy.original.querySelectorAll<SVGElement>('svg,svg *')) {
    const twin = copy.twinOf(source);
    for (const { name, value } of source.attributes) {
      const id = name.endsWith('href') && value[0] === '#' && ids.get(value.slice(1));
      if (id) setAttribute(twin, name, `#${id}`);
    }
    const style = getComputedStyle(twin);
    for (const property of REFERRING) {
      // A rule may have given it another value since.
      if (twin.style.getPropertyValue(property).includes(prefix))
        twin.style.setProperty(property, source.style.getPropertyValue(property));
      const id = ids.get(/^url\("[^#]*#(.*?)"\)/.exec(style.getPropertyValue(property))?.[1] ?? '');
      if (id) twin.style.setProperty(property, `url(#${id})`);
    }
  }
}
