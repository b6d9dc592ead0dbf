import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sectionIn, sectionPath } from './sectionPath.ts';

const PAGES = ['/', '/index.html', '/sub/', '/sub', '/docs/guide.html'];

test("a section's path leads back to it, with or without a slash", () => {
  const id = fc.string({ unit: 'grapheme', minLength: 1 });
  fc.assert(
    fc.property(
      fc.constantFrom(...PAGES),
      id,
      fc.constantFrom('', '/', '/index.html'),
      (page, name, ending) => {
        expect(sectionIn(page, sectionPath(page, name) + ending)).toBe(name);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('the page itself, and paths elsewhere, name no section', () => {
  expect(
    ['/sub/', '/sub', '/sub/index.html', '/subway', '/sub/a/b'].map((path) =>
      sectionIn('/sub/', path),
    ),
  ).toEqual(Array(5).fill(''));
});
