import { ELEMENT, SECTION, WINDOWS } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen } from '../../core/listen.ts';
import { changeAtOnce } from '../../wipe/animations.ts';
import { features, handOver, note } from '../frames.ts';
import { all, root } from '../page.ts';
import { wipe } from './wipe.ts';

export function startWipe(): void {
  // The copies that the build wrote cannot follow the page.
  changeAtOnce(root, () => all(`[${WINDOWS}]`).forEach((each) => each.remove()));
  if (!document.adoptedStyleSheets) handOver();
  const elements = findAll(`[${ELEMENT}]`);
  features.push(...elements.map(wipe), {
    measure() {
      const found = findAll(`[${ELEMENT}]`);
      if (found.length !== elements.length || !found.every((each) => elements.includes(each)))
        handOver();
    },
    draw() {},
  });
  listen(window, 'selectionchange change hashchange', () => note());
  // Windows scroll with the page and not with a pane, and a copy does not scroll at all.
  listen(document, 'scroll', ({ target }) => {
    const box = target as Element;
    if (target !== document && (box.closest(`[${ELEMENT}]`) || box.querySelector(`[${SECTION}]`)))
      handOver();
  });
}
