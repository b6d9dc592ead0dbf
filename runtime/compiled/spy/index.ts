import { GENERATED, TOC } from '../../attributes.ts';
import { hideUnreachable } from '../../spy/toc/hideUnreachable.ts';
import { features, handOver } from '../frames.ts';
import { all, manifest } from '../page.ts';
import { followLinks } from './landing.ts';
import { linksIn } from './links.ts';
import { holdWhileLoading } from './loading.ts';
import { spy } from './marks.ts';
import { markVisible } from './markVisible.ts';
import { writeUrls } from './urls.ts';

export function startSpy(): void {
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
