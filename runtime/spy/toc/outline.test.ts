import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSlugger, levelsIn, outlineOf } from './outline.ts';

test('slugs keep the letters of any script', () => {
  const slugOf = createSlugger(() => false);
  expect(['What’s new?', 'Über uns', 'हिन्दी पाठ', '概要', '🎉', '!!'].map(slugOf)).toEqual([
    'whats-new',
    'über-uns',
    'हिन्दी-पाठ',
    '概要',
    'section',
    'section-1',
  ]);
});

test('slugs never repeat or take an id in use, and later headings do not change earlier ones', () => {
  const text = fc.oneof(
    fc.constantFrom('a', 'a 1', 'a-1', 'a-2', 'A', 'b'),
    fc.string({ unit: 'grapheme' }),
  );
  const slugsOf = (texts) => texts.map(createSlugger((id) => id === 'b'));
  fc.assert(
    fc.property(fc.array(text), text, (texts, later) => {
      const slugs = slugsOf(texts);
      expect(new Set([...slugs, 'b', '']).size).toBe(texts.length + 2);
      expect(slugsOf([...texts, later]).slice(0, -1)).toEqual(slugs);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('levels are lists or ranges', () => {
  expect(['', 'h2 H4', '1,3', 'h2-h4', 'h7', '4-2', 'main'].map(levelsIn)).toEqual([
    [2, 3],
    [2, 4],
    [1, 3],
    [2, 3, 4],
    null,
    null,
    null,
  ]);
});

test('a heading nests under the last one of higher rank, even if a level is skipped', () => {
  const shape = (entries) =>
    entries.map(({ level, children }) => `${level}(${shape(children)})`).join('');
  expect(shape(outlineOf([3, 2, 4, 3, 4, 2].map((level) => ({ id: '', text: '', level }))))).toBe(
    '3()2(4()3(4()))2()',
  );
});
