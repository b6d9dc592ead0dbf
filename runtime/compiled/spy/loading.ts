// Until a page has loaded, the browser may go to its hash again and again: after we have landed it, and
// after it has restored the reader's place on a reload.
import { styleOf } from '../../core/geometry.ts';
import { READER_INPUT } from '../../core/listen.ts';
import { readLeft, writeLeft } from '../../navigation/session.ts';
import { isNear } from '../../navigation/step.ts';
import { isReturnLoad } from '../../navigation/visit.ts';
import { followHash, jumpTo } from './landing.ts';
import { targetOf } from './links.ts';
import { authoredOffsetOf, lineOf, measureOffsets, placeOf } from './offset.ts';
import { manifestTag, on, root } from '../page.ts';

/** The browser's last scroll starts as the first frame after `load` ends, and a glide takes another to show. */
const FRAMES_AFTER_LOAD = 3;

const isAt = (y: number) => isNear(y, window.scrollY);

/** Whether the page is where the browser's scroll to a target ends: with our offset, the author's or none. */
function isAtHash(target: Element): boolean {
  const offsets = [0, lineOf(target), ...(HAS.insets ? [authoredOffsetOf(target)] : [])];
  return offsets.some((offset) => isAt(placeOf(target, offset)));
}

/** Runs a step in each frame, until the page has loaded, the reader has touched it or its hash has changed. */
function whileLoading(step: () => void) {
  let framesLeft = FRAMES_AFTER_LOAD;
  function onFrame() {
    if (!framesLeft || !manifestTag.isConnected) return;
    measureOffsets();
    step();
    if (document.readyState === 'complete') framesLeft--;
    requestAnimationFrame(onFrame);
  }
  on(`${READER_INPUT} popstate`, () => (framesLeft = 0));
  requestAnimationFrame(onFrame);
}

function holdLanding(target: HTMLElement) {
  /** The target's place, if the page was there in the last frame. */
  let heldAt: number | undefined;
  whileLoading(() => {
    if (!target.offsetParent) return;
    const place = placeOf(target);
    const hasTargetMoved = heldAt !== undefined && heldAt !== place;
    heldAt = hasTargetMoved || isAtHash(target) ? place : undefined;
    if (isAt(place)) return;
    // The landing may have been set before the stylesheets had come, or be over.
    followHash(0);
    if (heldAt !== undefined) jumpTo(place);
  });
}

function holdPlace(y: number, target: Element) {
  let lastY = window.scrollY;
  whileLoading(() => {
    const isGliding = styleOf(root).scrollBehavior === 'smooth' && window.scrollY !== lastY;
    // At `y` itself, this stops a glide that has yet to show.
    if (isGliding || isAt(y) || isAtHash(target)) jumpTo(y);
    lastY = window.scrollY;
  });
}

export function holdWhileLoading(): void {
  if (HAS.routing) on('pagehide', () => writeLeft({ y: window.scrollY, url: location.href }));
  const target = targetOf(location);
  // We hand over for a hash that names nothing yet, and the full runtime will want the place.
  if (HAS.scripts && location.hash && !target) return;
  const { y, url } = readLeft();
  if (!target) return;
  if (!isReturnLoad()) holdLanding(target);
  else if (url === location.href && window.history.scrollRestoration === 'auto')
    holdPlace(y, target);
}
