// The browser scrolls to a link's target. We tell it the offset, and go the rest of the way if that changes.
import { READER_INPUT } from '../../core/listen.ts';
import { isNear } from '../../navigation/step.ts';
import { returnTo, takeEchoOff } from './entries.ts';
import { handOver, note, scrolling, type Feature } from '../frames.ts';
import { isSection, targetOf } from './links.ts';
import { authoredOffsetOf, cover, marginOf, measureOffsets, offsetOf, placeOf } from './offset.ts';
import { on } from '../page.ts';
import { BEHAVIOR, isTheirs, PADDING, setOnRoot } from './rootStyle.ts';

export interface Landing {
  /**
   * - `due`: the page was opened at the target, and the browser may be on its way to `y`.
   * - `sent`: a click has sent it there.
   * - `holding`: it is there, and is put back when the layout moves the target.
   * - `released`: we move it no more.
   */
  phase: 'due' | 'sent' | 'holding' | 'released';
  target: Element;
  /** Once the page is at rest anywhere else, the landing is over. */
  y: number;
  /** Where a click found the page. */
  from?: number;
  /** A later listener may yet prevent it. */
  click?: Event;
}

export let landing: Landing | undefined;

export const jumpTo = (top: number): void => window.scrollTo({ top, behavior: 'instant' });
const isUnderWay = () => landing?.phase === 'due' || landing?.phase === 'sent';

function setLanding(next?: Landing): void {
  landing = next;
  note();
}

/** The browser goes to the URL's hash by itself, and by our `padding` or the author's own offset. */
export function followHash(padding: number): void {
  const target = targetOf(location);
  // What is hidden or fixed has no place on the page.
  if (!target?.offsetParent) return;
  if (HAS.insets) measureOffsets();
  const offset = HAS.insets ? authoredOffsetOf(target) : padding;
  setLanding({ phase: 'due', target, y: placeOf(target, offset) });
}

/** A frame cannot tell by the URL that the entry has changed, since Firefox may draw one before it follows a link. */
function onPopState() {
  if (returnTo === undefined && landing?.target === targetOf(location)) return;
  // Browsers may go to the hash and not to the place, and do not stop a click's scroll that is under way.
  const top = returnTo ?? (isUnderWay() ? landing?.from : undefined);
  if (top !== undefined) {
    // At once, so that no frame writes the section that was left into this entry, and again after the browser.
    jumpTo(top);
    requestAnimationFrame(() => jumpTo(top));
  }
  setLanding();
  // A hash that is typed, or set by a script, comes with no click to publish its target's own offset.
  if ((HAS.flush || HAS.insets || HAS.stickyBars) && top === undefined)
    followHash(HAS.stickyBars ? 0 : cover);
}

/** Between clicks the offset stays published, for the scrolls that we do not see coming. */
function publishOffset() {
  if (HAS.scripts && [PADDING, BEHAVIOR].some(isTheirs)) return handOver();
  measureOffsets();
  // Until the page has loaded, the browser goes to the hash again whenever the padding changes.
  const mayGoAgain = HAS.flush && document.readyState !== 'complete';
  const target = (mayGoAgain || isUnderWay()) && landing?.target;
  if (target)
    return setOnRoot(PADDING, `${offsetOf(target) - (HAS.insets ? marginOf(target) : 0)}px`);
  setOnRoot(BEHAVIOR, '');
  // Browsers take a sticky bar for hidden by the padding, and scroll when it gets the focus.
  setOnRoot(PADDING, HAS.stickyBars || HAS.insets ? '' : `${cover}px`);
}

export function followLinks(): Feature {
  function onClick(event: MouseEvent) {
    const link = (event.target as Element).closest<HTMLAnchorElement>(
      'a[href]:not([download],[target=_blank])',
    );
    const target = link && targetOf(link);
    if (!target || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    if (HAS.scripts && event.defaultPrevented) return isSection(target) && handOver();
    if (HAS.routing) takeEchoOff();
    const isInstant = HAS.instantClicks || matchMedia('(prefers-reduced-motion)').matches;
    setOnRoot(BEHAVIOR, isInstant ? 'auto' : 'smooth');
    setLanding({ phase: 'sent', target, y: placeOf(target), from: window.scrollY, click: event });
    publishOffset();
  }

  followHash(0);
  on('click', onClick);
  on(READER_INPUT, () => landing && setLanding({ ...landing, phase: 'released' }));
  on('popstate', onPopState);
  on('scrollend', () => landing && isUnderWay() && setLanding({ ...landing, phase: 'holding' }));

  return {
    measure: publishOffset,
    draw(y) {
      // A jump in the last frames of a smooth scroll may be lost.
      if (!landing || ((HAS.lateJumps ? isUnderWay() : landing.phase === 'sent') && scrolling))
        return;
      if (HAS.scripts && landing.click?.defaultPrevented) return setLanding();
      const place = placeOf(landing.target);
      if (!isNear(y, landing.y) && !isNear(y, place)) return isUnderWay() || setLanding();
      if (landing.phase === 'released' || (!isUnderWay() && isNear(landing.y, place))) return;
      // Only a section is known to move with the page.
      setLanding({
        ...landing,
        phase: isSection(landing.target) ? 'holding' : 'released',
        y: place,
      });
      jumpTo(place);
    },
  };
}
