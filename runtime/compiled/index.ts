// The whole script of a compiled page.
import { ONLY, PROGRESS, WINDOWS } from '../attributes.ts';
import { loadImages } from '../wipe/only/loadImages.ts';
import { features } from './frames.ts';
import { all, on } from './page.ts';
import { keepPlaces } from './places.ts';
import { startSpy } from './spy/index.ts';
import { showProgress } from './spy/progress.ts';
import { checkPairs } from './wipe/asBuilt.ts';
import { wipe } from './wipe/wipe.ts';

// First, since it drops the record of its own writes.
if (HAS.progress) features.push(...all(`[${PROGRESS}]:not([${WINDOWS}] *)`).map(showProgress));
if (HAS.wipe && HAS.scripts) checkPairs();
if (HAS.wipe) features.push(...all(`[${WINDOWS}]`).map(wipe));
// By then, the stylesheets have named their images.
if (HAS.only) on('load', () => all(`[${ONLY}]`).forEach(loadImages));
if (HAS.spy) startSpy();
if (HAS.scrollKeys) keepPlaces();
