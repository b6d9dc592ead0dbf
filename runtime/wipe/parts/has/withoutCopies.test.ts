import { expect, test } from 'vitest';
import { NO_COPY } from '../../copies/noCopy.ts';
import { withoutCopies } from './withoutCopies.ts';

// "§" stands for the guard.
test.each([
  'body:has(header[v="dark"]§) main',
  'body:has(> header§ .logo§, ~ p§) > a',
  'body:not(:has([v]§))',
  'body:has(header:not([v="dark"], .a)§)',
  'body:has(:is(.dark§ b§)§)',
  'body:has(li:nth-child(2n + 1)§)',
  'body:has([title="a ), ]"]§)',
  'body:has(#\\31 st§)',
  '.has-\\[\\:has\\(a\\)\\]:has(b§)',
  'header[v="dark"] :is(a, b)',
])('%s', (marked) => {
  const guarded = marked.replaceAll('§', NO_COPY);
  expect(withoutCopies(marked.replaceAll('§', ''))).toBe(guarded);
  expect(withoutCopies(guarded)).toBe(guarded);
});
