import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createStore, parse, serialize } from './store.ts';

afterEach(() => vi.unstubAllGlobals());

// Readers have this in their session storage. Every later release must go on reading it.
const VERSION_1 = '{"version":1,"entries":[["k1",[["",[0,1234.5]],["side",[50,300]]]],["k2",[]]]}';

test('version 1 opens whole, and is written as it was read', () => {
  const entries = parse(VERSION_1);
  expect(entries.get('k1')).toEqual(
    new Map([
      ['', [0, 1234.5]],
      ['side', [50, 300]],
    ]),
  );
  expect(serialize(entries)).toBe(VERSION_1);
});

test('a damaged text gives only well-formed positions', () => {
  const damaged = fc
    .tuple(
      fc.nat(VERSION_1.length),
      fc.nat(8),
      fc.constantFrom('', 'null', '"x"', '[', '{}', '1e999'),
    )
    .map(([at, length, text]) => VERSION_1.slice(0, at) + text + VERSION_1.slice(at + length));
  fc.assert(
    fc.property(fc.oneof(damaged, fc.json()), (text) =>
      [...parse(text).values()]
        .flatMap((places) => [...places.values()])
        .every((place) => place.length === 2 && place.every(Number.isFinite)),
    ),
    { seed: 1, numRuns: 2000 },
  );
  expect(parse(VERSION_1.replace('1', '99')).size).toBe(0);
});

test("the 100 most recent entries are kept, and another page's are not overwritten", () => {
  let stored = null;
  vi.stubGlobal('sessionStorage', { getItem: () => stored, setItem: (_, text) => (stored = text) });
  const [first, second] = [createStore('key'), createStore('key')];
  for (let index = 0; index < 150; index++) second.open(`entry${index}`, true).set('', [0, index]);
  first.open('own', true).set('', [0, 7]);
  second.persist();
  first.persist();
  const keys = [...parse(stored).keys()];
  expect([keys.length, keys[0], keys.at(-2), keys.at(-1)]).toEqual([
    100,
    'entry51',
    'entry149',
    'own',
  ]);
});
