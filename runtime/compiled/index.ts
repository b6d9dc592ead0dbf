// The whole script of a compiled page. It has no code for any hazard: it checks the result, and hands over.
import { GENERATED, ONLY, PROGRESS, TOC, WINDOWS } from '../attributes.ts';
import { hideUnreachable } from '../spy/toc/hideUnreachable.ts';
import { loadImages } from '../wipe/only/loadImages.ts';
import { checkPairs } from './asBuilt.ts';
import { features, handOver } from './frames.ts';
import { followLinks } from './landing.ts';
import { linksIn } from './links.ts';
import { holdWhileLoading } from './loading.ts';
import { markVisible } from './markVisible.ts';
import { all, manifest, on } from './page.ts';
import { showProgress } from './progress.ts';
import { spy } from './spy.ts';
import { writeUrls } from './urls.ts';
import { wipe } from './wipe.ts';

// First, since it drops the record of its own writes.
if (HAS.progress) features.push(...all(`[${PROGRESS}]:not([${WINDOWS}] *)`).map(showProgress));
if (HAS.wipe && HAS.scripts) checkPairs();
if (HAS.wipe) features.push(...all(`[${WINDOWS}]`).map(wipe));
// By then, the stylesheets have named their images.
if (HAS.only) on('load', () => all(`[${ONLY}]`).forEach(loadImages));

if (HAS.spy) {
  const navs = all(manifest.navs);
  const links = navs.flatMap(linksIn);
  if ((HAS.scripts || HAS.pathLinks) && links.length !== manifest.linkCount) handOver();
  features.push(followLinks(), ...navs.map(spy));
  if (HAS.routing) features.push(writeUrls(links));
  if (HAS.lateJumps) holdWhileLoading();
  if (HAS.markVisible) features.push(...navs.map(markVisible));
  if (HAS.hiddenHeadings)
    for (const list of all(`[${TOC}] > [${GENERATED}]`)) hideUnreachable(list);
}
