import { ANCHOR, ELEMENT, SECTION, WINDOWS } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen } from '../../core/listen.ts';
import { features, handOver, note } from '../frames.ts';
import { all } from '../page.ts';
import { wipe } from './wipe.ts';

export function startWipe(): void {
  const elements = findAll(`[${ELEMENT}]`);
  // The copies that the build wrote cannot follow the page. WebKit would not notice by their going
  // alone that the rule which hides the original no longer applies.
  for (const each of elements) each.removeAttribute(ANCHOR);
  for (const each of all(`[${WINDOWS}]`)) each.remove();
  if (!document.adoptedStyleSheets) handOver();
  features.push(...elements.map(wipe));
  listen(window, 'selectionchange change hashchange', () => note());
  // Windows scroll with the page and not with a pane, and a copy does not scroll at all.
  listen(document, 'scroll', ({ target }) => {
    const box = target as Element;
    if (target !== document && (box.closest(`[${ELEMENT}]`) || box.querySelector(`[${SECTION}]`)))
      handOver();
  });
}
