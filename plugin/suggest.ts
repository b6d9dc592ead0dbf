import { distance } from 'fastest-levenshtein';

/** Looking for a near miss reads every candidate, so only the first few problems get one. */
export const MAX_SUGGESTIONS = 25;

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>, limit = 2): string | undefined {
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits > limit || edits >= word.length) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
