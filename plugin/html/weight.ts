import { gzipSync } from 'node:zlib';
import type { Asset } from '../script.ts';
import type { PagePlan } from './planPage.ts';

export const gzipped = (data: string | Buffer): number => gzipSync(data).length;

/** By file name, which holds a hash. Many pages share each file. */
const weights = new Map<string, number>();

export function weightOf({ fileName, code }: Asset): number {
  if (!weights.has(fileName)) weights.set(fileName, gzipped(code));
  return weights.get(fileName) as number;
}

/** By how many gzipped bytes the script of a page that is not compiled would be smaller if it were. */
export function savingOf({ runtime, wouldBe }: PagePlan): number | undefined {
  return runtime && wouldBe && Math.max(0, weightOf(runtime) - weightOf(wouldBe()));
}
