import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { join } from 'node:path';
import { MAX_BYTES } from '../limits.ts';

/** Everything in a site but its folders, by its path there. A link may lead out, so none is followed. */
export function entriesIn(
  folder: string,
  onUnreadable: (path: string, error: unknown) => void,
): Map<string, Dirent> {
  const entries = new Map<string, Dirent>();
  function visit(prefix: string) {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      if (!entry.isDirectory()) entries.set(prefix + entry.name, entry);
      else if (!/^(node_modules|\.git)$/.test(entry.name)) visitInner(`${prefix}${entry.name}/`);
    }
  }
  function visitInner(prefix: string) {
    try {
      visit(prefix);
    } catch (error) {
      onUnreadable(prefix, error);
    }
  }
  if (existsSync(folder)) visit('');
  return entries;
}

/** Reads a file of any size, a piece at a time. */
export function* chunksOf(path: string, size = 1 << 20): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(size);
      const length = readSync(file, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** What is at a path, with no link followed at its end. */
export function statsOf(path: string) {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** The text of a file in a folder, if it is there, within the limit and in UTF-8. */
export function textIn(folder: string, file: string): string | undefined {
  const path = join(folder, file);
  try {
    const stats = statSync(path);
    if (file.split(/[/\\]/).includes('..') || !stats.isFile() || stats.size > MAX_BYTES) return;
    return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path));
  } catch {
    return undefined;
  }
}
