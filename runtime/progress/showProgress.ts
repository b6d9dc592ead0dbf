import { ELEMENT, SECTION, SPY } from '../attributes.ts';
import { placementOf, spanOf, type Span, type View } from '../core/geometry.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { styleWriter } from '../core/write.ts';
import { pageProgress, sectionProgress } from './progress.ts';

const SECTIONS = `[${SECTION}],section,article`;

function isSection(element: Element): boolean {
  const link = `:is([${ELEMENT}],[${SPY}]) [href$="#${CSS.escape(element.id)}"]`;
  return element.matches(SECTIONS) || !!(element.id && document.querySelector(link));
}

/** Keeps `--midday-progress` on an element: its own progress if it is a section, else the page's. */
export function showProgress(element: HTMLElement): Stop {
  const write = styleWriter(element, '--midday-progress');
  let view: View;
  let span: Span | undefined;
  let shown = '';
  return stopAll(
    loop.watch({
      attributes: [SECTION],
      measure() {
        ({ view } = placementOf(element));
        span = isSection(element) ? spanOf(element, view) : undefined;
        // Where the window cannot scroll, "the page" is the pane that holds the content.
        const content = !span && view.maxY < 1 && document.querySelector(`${SECTIONS},h2[id]`);
        if (content) ({ view } = placementOf(content));
      },
      read() {
        const progress = span ? sectionProgress(span, view) : pageProgress(view);
        const value = `${+progress.toFixed(4)}`;
        return value !== shown && (() => write((shown = value)));
      },
    }),
    write,
  );
}
