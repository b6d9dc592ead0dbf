import { boxOf, type Span } from '../../core/geometry.ts';
import { pageProgress, sectionProgress } from '../../spy/progress/progress.ts';
import { roleOf } from '../../spy/progress/showProgress.ts';
import { sectionHeightOf } from '../../spy/sectionHeight.ts';
import { mutations, type Feature } from '../frames.ts';
import { endOfPage } from './view.ts';

/** Keeps `--midday-progress` on an element: its own progress if it is a section, else the page's. */
export function showProgress(element: HTMLElement): Feature {
  let role = roleOf(element);
  let span: Span | undefined;
  let maxY = 0;
  let height = 0;
  let shown: number | undefined;
  return {
    measure({ hasNewMarkup }) {
      if (hasNewMarkup) role = roleOf(element);
      const top = boxOf(element).top + window.scrollY;
      span = role.isOwn ? { top, bottom: top + sectionHeightOf(element, role.next) } : undefined;
      maxY = endOfPage();
      height = window.innerHeight;
    },
    draw(y) {
      const view = { y, maxY, height };
      const progress = span ? sectionProgress(span, view) : pageProgress(view);
      if (progress === shown) return;
      shown = progress;
      element.style.setProperty('--midday-progress', `${+progress.toFixed(4)}`);
      // It calls for no measuring.
      mutations.takeRecords();
    },
  };
}
