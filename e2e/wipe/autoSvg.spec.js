import { box } from '../support/pictures.js';
import { expect, test } from '../support/test.js';
import { judgeAlong } from '../support/themes.js';

const BLACK = '<rect width="100%" height="100%"/>';
const svg = (attributes, content = BLACK) =>
  `url('data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)}')`;

const BACKGROUNDS = [
  ['viewBox="0 0 16 9"', 'no-repeat'],
  ['viewBox="0 0 16 9" width="100%" height="100%"', 'bottom no-repeat'],
  ['viewBox="0 0 1 1"', '', '<rect width="1" height=".5"/>'],
  ['viewBox="0 0 4 1"', '0 0/cover no-repeat'],
  ['viewBox="0 0 4 1"', '0 0/auto 50% no-repeat'],
  ['viewBox="0 0 4 1" width="1200"', 'no-repeat'],
  ['viewBox="0 0 2 1" width="300" height="150"', 'no-repeat'],
  ['viewBox="0 0 4 1" preserveAspectRatio="none"', '0 0/100% 100% no-repeat'],
  ['', 'no-repeat'],
  ['', '0 0/contain no-repeat'],
  ['', 'no-repeat', '<rect width="2000" height="140"/>'],
  ['width="1200"', 'no-repeat'],
  ['height="380"', 'no-repeat'],
  ['height="380"', '0 0/cover no-repeat'],
];

test('an SVG background that lacks a size or a ratio is judged as a screenshot shows it @firefox @oneKind', async ({
  page,
}) => {
  const blocks = BACKGROUNDS.map(([attributes, rest, content]) => [
    `${attributes} ${rest} ${content}`,
    box(`height:800px;background:${svg(attributes, content)} ${rest}`),
  ]);
  const places = await judgeAlong(page, blocks, { count: 3 });
  expect(places.filter(({ seen }) => seen).length).toBeGreaterThan(2 * BACKGROUNDS.length);
  expect(places.filter(({ worn, seen }) => seen && worn !== seen)).toEqual([]);
});
