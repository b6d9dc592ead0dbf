import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether a file is one that `writeAtomically` was killed in the middle of. */
export function isTemporary(file: string): boolean {
  return /(^|\/)\.midday-\d+\.tmp$/.test(file);
}

/** A reader, or a crash, finds either the old file or the new one whole. It keeps its permissions. */
export function writeAtomically(path: string, data: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.midday-${process.pid}.tmp`);
  try {
    // Never through a link that has this name.
    writeFileSync(temporary, data, { flag: 'wx' });
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
