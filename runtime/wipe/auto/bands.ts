/** Content darker than this is dark, from 0 for black to 1 for white. */
const MIDDLE = 0.5;
/** Content that stays this near the middle suits either variant, and so is no reason to turn. */
const DOUBT = 0.05;

export interface Band {
  /** Its first row. It ends where the next begins. */
  from: number;
  isDark: boolean;
}

const meanOf = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * Splits a block into dark and light bands, given how light each of its rows is. Each row is judged
 * with those within `reach` of it, so that a picture's details make no stripes.
 */
export function bandsOf(rows: readonly number[], reach: number): Band[] {
  const bands: Band[] = [];
  let turn: Band | undefined;
  for (const row of rows.keys()) {
    const light = meanOf(rows.slice(Math.max(row - reach, 0), row + reach + 1));
    const isDark = light < MIDDLE;
    if (turn?.isDark !== isDark) turn = { from: bands.length && row, isDark };
    if (Math.abs(light - MIDDLE) > DOUBT && bands.at(-1)?.isDark !== isDark) bands.push(turn);
  }
  return bands.length ? bands : [{ from: 0, isDark: meanOf(rows) < MIDDLE }];
}
