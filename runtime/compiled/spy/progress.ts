import { ELEMENT, SECTION } from '../../attributes.ts';
import { pageProgress, sectionProgress } from '../../spy/progress/progress.ts';
import { sectionHeightOf } from '../../spy/sectionHeight.ts';
import { mutations, type Feature } from '../frames.ts';
import { endOfPage, topOf } from './offset.ts';
import { manifest } from '../page.ts';

/** Keeps `--midday-progress` on an element: its own progress if it is a section, else the page's. */
export function showProgress(element: HTMLElement): Feature {
  const index = HAS.spy ? manifest.sections.indexOf(element.id) : -1;
  const isOwn = index >= 0 || element.matches(`[${SECTION}],section,article`);
  const next = index < 0 ? null : document.getElementById(manifest.sections[index + 1] as string);
  const isCopied = element.closest(`[${ELEMENT}]`);
  return {
    measure() {},
    draw(y) {
      const view = { y, maxY: endOfPage(), height: window.innerHeight };
      const top = topOf(element);
      const progress = isOwn
        ? sectionProgress({ top, bottom: top + sectionHeightOf(element, next ?? undefined) }, view)
        : pageProgress(view);
      element.style.setProperty('--midday-progress', `${+progress.toFixed(4)}`);
      // Only copies have to hear of it.
      if (!isCopied) mutations.takeRecords();
    },
  };
}
