// Keeps the current section in the URL.
import { emit } from '../../events.ts';
import { beforeSubmit } from '../../navigation/beforeSubmit.ts';
import { isEcho, page, takeEchoOff, watchEntries, writeEcho } from './entries.ts';
import { draw, handOver, isHandingOver, type Feature } from '../frames.ts';
import { landing } from './landing.ts';
import { isSection, targetOf, withoutHash } from './links.ts';
import { on, root } from '../page.ts';
import { track } from './track.ts';

/** Safari throws past 100 history writes in 30 s. */
const PAUSE = 310;

let isPausing = false;
/** Where the page was when a form was sent. A write there could abort that. */
let submittedAt: number | undefined;

/** A tab's or a footnote's hash stays while the reader is in the section that holds its target. */
function mayReplaceHash(current?: Element) {
  const named = targetOf(location);
  return (
    /^(#top)?$/.test(location.hash) ||
    isEcho(location.href) ||
    isSection(named) ||
    (named?.offsetParent && !current?.contains(named))
  );
}

/** A form with no action is sent to the page's URL. */
function keepEchoFromForms() {
  const onSubmit = () => {
    submittedAt = window.scrollY;
    takeEchoOff();
  };
  if (HAS.scripts) beforeSubmit(onSubmit);
  else on('submit', onSubmit);
}

export function writeUrls(links: HTMLAnchorElement[]): Feature {
  if (HAS.forms) keepEchoFromForms();
  watchEntries();
  // A script may be yet to render it, or take it for a route.
  if (HAS.scripts && !landing && !mayReplaceHash()) handOver();

  return track(links, (current) => {
    const id = (window.scrollY >= 1 && current?.id) || null;
    // Without the Navigation API, this is the first that we see of a router.
    if (HAS.scripts && withoutHash(location) !== page) handOver();
    const url = page + (id ? `#${encodeURI(id)}` : '');
    if (
      url === location.href ||
      isPausing ||
      landing ||
      isHandingOver() ||
      !mayReplaceHash(current)
    )
      return;
    if (HAS.forms && window.scrollY === submittedAt) return;
    // A write would abort a navigation that a router has intercepted.
    if (HAS.scripts && window.navigation?.transition) return;
    writeEcho(url);
    emit(root, 'midday:route', { id, url });
    isPausing = true;
    setTimeout(() => {
      isPausing = false;
      draw();
    }, PAUSE);
  });
}
