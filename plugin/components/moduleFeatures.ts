import { TOC, VARIANT } from '../../runtime/attributes.ts';
import { FEATURES } from '../../runtime/start/features.ts';
import { partOf, type Feature } from '../features.ts';
import type { Options } from '../options.ts';
import type { Scan } from '../scan/scan.ts';
import { usedFeatures } from '../scan/usedFeatures.ts';

/** The attributes that make a component start something. Sections are found by what is started. */
export const STARTING = [...new Set(Object.values(FEATURES).flatMap((row) => row.attributes))];

const isWipe = (feature: Feature) => feature === 'wipe' || feature === 'headless';

/** What one module needs, given that the rest of the page is in others. */
export function moduleFeatures(scan: Scan, options: Options): Feature[] {
  if (!STARTING.some((name) => scan.marked.has(name))) return [];
  const hasUnknownLinks = scan.hasUnknownLinks || scan.links.some(({ isSpied }) => isSpied);
  const features = usedFeatures({ ...scan, hasUnknownLinks }, [], options);
  const hasVariants = scan.marked.has(VARIANT);
  return [
    ...features.filter(partOf),
    ...(hasVariants ? (['headless'] as const) : []),
    ...(scan.marked.has(TOC) ? (['toc'] as const) : []),
    ...features.filter((feature) => !partOf(feature) && !(hasVariants && isWipe(feature))),
  ];
}
