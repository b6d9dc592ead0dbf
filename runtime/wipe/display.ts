/**
 * - `whole`: the original alone, in one variant.
 * - `trial`: the same, while copies lie hidden in the page to be checked.
 * - `windows`: the original is masked, and the browser moves the edges between copies.
 * - `live`: the original shows in its own strips and copies in the others. We move the edges.
 */
export type Display = 'whole' | 'trial' | 'windows' | 'live';

/**
 * - `failed`: there are no copies yet, or they are not like the original.
 * - `passed`: they can stand in for it.
 * - `live`: it shows something that no copy can.
 */
export type Verdict = 'failed' | 'passed' | 'live';

/**
 * What shows of an element. In doubt, the original. It `staysPut` if scrolling does not move it, and
 * a boundary `isNear` if it is within reach, or `isAcross` it already.
 */
export function displayFor(
  isNear: boolean,
  isAcross: boolean,
  staysPut: boolean,
  verdict: Verdict,
): Display {
  const needsOriginal = !staysPut || verdict === 'live';
  if (needsOriginal ? !isAcross : !isNear) return 'whole';
  return verdict === 'failed' ? 'trial' : needsOriginal ? 'live' : 'windows';
}
