// The sizes that the manual states: in any table, a row that is a label and a number of bytes.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

export const PAGES = ['docs/reference.md', 'README.md'];

const ROW = /^\| (.+?) +\| +([\d,]+) +\|$/gm;

export function statedIn(file) {
  const rows = [...readFileSync(file, 'utf8').matchAll(ROW)];
  return new Map(rows.map(([, label, bytes]) => [label, Number(bytes.replace(',', ''))]));
}

/** Puts in the sizes that have been measured, and leaves the other rows. */
export async function restate(file, sizes) {
  const text = readFileSync(file, 'utf8').replace(ROW, (row, label) =>
    sizes.has(label) ? `| ${label} | ${sizes.get(label).toLocaleString('en')} |` : row,
  );
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
