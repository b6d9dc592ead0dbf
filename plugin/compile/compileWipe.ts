import { ELEMENT, SECTION, THEME } from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { WipeManifest } from '../../runtime/compiled/page.ts';
import { MAX_COPIED_NODES, MAX_RUNS, MAX_SECTIONS } from '../limits.ts';
import type { Element } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import { checkRules } from './checkRules.ts';
import { checkCopyable } from './copyable.ts';
import { keptAttributes } from './keptAttributes.ts';
import { mayOverlap, sectionChecker } from './layout.ts';
import { liveRules } from './liveRules.ts';
import { ancestorsOf, treeOf, type Page } from './page.ts';
import { reasonAt } from './reason.ts';
import { runsFor } from './runs.ts';

/** The script measures every section after a change, and keeps a whole copy for every run. Larger pages would stutter. */
function isTooLarge({ body, reasons }: Page, elements: Element[], sections: Element[]): boolean {
  let runs = 0;
  let nodes = 0;
  for (const element of elements) {
    const { length } = runsFor(element, body);
    runs += length;
    nodes += length * (ancestorsOf(element).length + treeOf([element]).length);
    const problem =
      (sections.length > MAX_SECTIONS &&
        `passes ${sections.length} sections, and the limit is ${MAX_SECTIONS}`) ||
      (runs > MAX_RUNS && `needs ${runs} copies, and the limit is ${MAX_RUNS}`) ||
      (nodes > MAX_COPIED_NODES &&
        `needs copies with ${nodes} elements in all, and the limit is ${MAX_COPIED_NODES}`);
    if (!problem) continue;
    const fix = 'Put neighbours that share a variant in one section, or make the header smaller.';
    reasons.push(reasonAt('size', element, problem, fix));
    return true;
  }
  return false;
}

export function compileWipe(page: Page): { manifest: WipeManifest; has: Partial<Has> } {
  const { scan } = page;
  const elements = markedWith(scan, ELEMENT);
  const named = markedWith(scan, SECTION);
  const sections = isTooLarge(page, elements, named) ? [] : named;
  // With nothing to wipe at, no copy is made.
  for (const element of sections.length ? elements : []) {
    const variants = new Set(runsFor(element, page.body).map(({ variant }) => variant));
    checkCopyable(page, element);
    if (variants.size > 1) checkRules(page, element, [...variants]);
  }
  sections.filter((each) => each !== page.body && each !== page.root).forEach(sectionChecker(page));
  return {
    manifest: { css: liveRules(page), kept: keptAttributes(page) },
    has: { wipe: true, theme: scan.marked.has(THEME), overlaps: mayOverlap(page, sections) },
  };
}
