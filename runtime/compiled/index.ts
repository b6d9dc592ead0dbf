// The whole script of a compiled page.
import { ONLY, PROGRESS } from '../attributes.ts';
import { isFirefox } from '../core/engine.ts';
import { findAll } from '../core/findAll.ts';
import { loadImages } from '../wipe/only/loadImages.ts';
import { asFound } from './asFound.ts';
import { features, note } from './frames.ts';
import { all, on } from './page.ts';
import { keepPlaces } from './places.ts';
import { startSpy } from './spy/index.ts';
import { showProgress } from './spy/progress.ts';
import { startWipe } from './wipe/index.ts';

function start() {
  // First, since it drops the record of its own writes.
  if (HAS.progress) features.push(...findAll(`[${PROGRESS}]`).map(showProgress));
  if (HAS.wipe || HAS.progress) features.push(asFound());
  if (HAS.wipe) startWipe();
  if (HAS.spy) startSpy();
  if (HAS.scrollKeys) keepPlaces();
}

// By `load`, the stylesheets have named their images. That event may come before `start` has run.
if (HAS.only) on('load', () => all(`[${ONLY}]`).forEach(loadImages));

// An async script does not wait for the stylesheets.
const isUnstyled = all<HTMLLinkElement>('link[rel=stylesheet]').some(({ sheet }) => !sheet);
if (isUnstyled && isFirefox()) requestAnimationFrame(start);
else start();
note();
