import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { filesIn, folderWith, removeFolders } from '../../e2e/support/folders.js';
import { writeAtomically } from './writeAtomically.ts';

vi.mock('node:fs', async (load) => {
  const real = await load();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

afterAll(removeFolders);

test('a write that stops halfway leaves the old page whole, and nothing beside it', () => {
  const folder = folderWith({ 'index.html': 'old page' });
  vi.mocked(fs.writeFileSync).mockImplementationOnce((path, data) => {
    fs.appendFileSync(path, data.slice(0, 3));
    throw new Error('ENOSPC');
  });
  expect(() => writeAtomically(join(folder, 'index.html'), 'new page')).toThrow('ENOSPC');
  expect(filesIn(folder)).toEqual({ 'index.html': 'old page' });
});
