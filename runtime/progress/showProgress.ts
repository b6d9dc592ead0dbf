import { AUTO, ELEMENT, SECTION, SPY } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { styleWriter } from '../core/write.ts';
import { spanOf, viewOf } from '../parts/panes/index.ts';
import { pageProgress, sectionProgress } from './progress.ts';

const SECTIONS = `[${SECTION}],section,article`;

function isSection(element: Element): boolean {
  const link = `:is([${ELEMENT}],[${AUTO}],[${SPY}]) [href$="#${CSS.escape(element.id)}"]`;
  return element.matches(SECTIONS) || !!(element.id && document.querySelector(link));
}

/** Keeps `--midday-progress` on an element: its own progress if it is a section, else the page's. */
export function showProgress(element: HTMLElement): Stop {
  const write = styleWriter(element, '--midday-progress');
  let isOwn = false;
  let content: Element | null = null;
  let shown = '';

  function progressNow() {
    const view = viewOf(element);
    if (isOwn) return sectionProgress(spanOf(element, view), view);
    // Where the window cannot scroll, "the page" is what holds the content.
    return pageProgress(view.maxY < 1 && content ? viewOf(content) : view);
  }

  return stopAll(
    loop.watch({
      attributes: [SECTION, 'id', 'href'],
      measure() {
        isOwn = isSection(element);
        content = document.querySelector(`${SECTIONS},h2[id]`);
      },
      read() {
        const value = `${+progressNow().toFixed(4)}`;
        return value !== shown && (() => write((shown = value)));
      },
    }),
    write,
  );
}
