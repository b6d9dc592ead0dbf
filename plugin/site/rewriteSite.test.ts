import { afterAll, expect, test, vi } from 'vitest';
import { filesIn, folderWith, removeFolders } from '../../e2e/support/folders.js';
import { rewriteOrThrow } from './rewriteSite.ts';

// Permissions would not stop a test that runs as root.
vi.mock('node:fs', async (load) => {
  const real = await load();
  const readdirSync = (path, options) => {
    if (path.endsWith('locked/')) throw new Error('EACCES: permission denied');
    return real.readdirSync(path, options);
  };
  return { ...real, readdirSync };
});

afterAll(removeFolders);

test('a folder that cannot be read is named, and the rest is done', () => {
  const page = '<p data-midday-progress></p>';
  const folder = folderWith({ 'index.html': page, 'locked/index.html': page });
  const warnings = [];
  rewriteOrThrow(folder, { options: {}, onWarning: (line) => warnings.push(line) });
  expect(warnings).toEqual(['locked/  EACCES: permission denied']);
  expect(filesIn(folder)['index.html']).toContain('data-midday-script');
});
