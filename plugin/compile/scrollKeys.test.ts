import { expect, test } from 'vitest';
import { planPage } from '../html/planPage.ts';

const PAGE = '<!doctype html><head></head><body><nav data-midday-scroll-key="side"></nav></body>';
const fixesFor = (restoration) =>
  planPage(PAGE, { options: { restoration } }).kind.reasons.map(({ fix }) => fix);

test.each([undefined, true, {}])('a keyed page is compiled with restoration: %j', (restoration) => {
  expect(fixesFor(restoration)).toEqual([]);
});

test('a setting that the small script would not heed is a reason', () => {
  expect(fixesFor({ sessionKey: 'mine' })).toEqual(['Leave out "restoration.sessionKey".']);
  expect(fixesFor({ timeout: 0 })).toEqual(['Leave out "restoration.timeout".']);
});
