import { SECTION } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { decode } from '../../core/fragment.ts';
import { stopAll, type Stop } from '../../core/listen.ts';
import { loop } from '../../core/loop.ts';
import { styleWriter } from '../../core/write.ts';
import { ANY_NAV } from '../../navs.ts';
import { viewOf } from '../panes/framedView.ts';
import { sectionHeightOf } from '../sectionHeight.ts';
import { pageProgress, sectionProgress } from './progress.ts';

const SECTIONS = `[${SECTION}],section,article`;

/** What the links of the navs lead to, in page order. */
function spiedTargets(): Element[] {
  const links = findAll<HTMLAnchorElement>(`:is(${ANY_NAV}) a[href*="#"]`);
  const ids = new Set(links.map(({ hash = '' }) => decode(hash.slice(1))));
  return findAll('[id]').filter(({ id }) => id && ids.has(id));
}

/** Whether an element is a section, and if only a link makes it one, the target that ends it. */
export function roleOf(element: Element): { isOwn: boolean; next?: Element } {
  const isSection = element.matches(SECTIONS);
  const targets = element.id && !isSection ? spiedTargets() : [];
  return {
    isOwn: isSection || targets.includes(element),
    next: targets[targets.indexOf(element) + 1],
  };
}

/** Keeps `--midday-progress` on an element: its own progress if it is a section, else the page's. */
export function showProgress(element: HTMLElement): Stop {
  const write = styleWriter(element, '--midday-progress');
  let isOwn = false;
  let next: Element | undefined;
  let content: Element | null = null;
  let shown = '';

  function progressNow() {
    const view = viewOf(element);
    if (isOwn) {
      const top = view.topOf(element);
      return sectionProgress({ top, bottom: top + sectionHeightOf(element, next) }, view);
    }
    // Where the window cannot scroll, "the page" is what holds the content.
    return pageProgress(view.maxY < 1 && content ? viewOf(content) : view);
  }

  return stopAll(
    loop.watch({
      attributes: [SECTION, 'id', 'href'],
      measure() {
        ({ isOwn, next } = roleOf(element));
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
