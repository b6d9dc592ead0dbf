import { expect, test } from 'vitest';
import astro from './hosts/astro.ts';
import eleventy from './hosts/eleventy.ts';
import rollup from './hosts/rollup.ts';
import vite from './hosts/vite.ts';
import { transformHtml } from './html/index.ts';

test.each([
  [{ ofset: 1 }, 'unknown option "ofset". Did you mean "offset"?'],
  [{ routing: { mod: 'path' } }, 'unknown option "routing.mod". Did you mean "routing.mode"?'],
  [{ constructor: 1 }, 'unknown option "constructor". The options there are: routing,'],
  [{ offset: '80' }, 'option "offset" must be a number of pixels, but is "80".'],
  [{ offset: NaN }, 'option "offset" must be'],
  [{ line: 'middle' }, 'option "line" must be a number of pixels, or a share of the view'],
  [{ line: '150%' }, 'option "line" must be'],
  [{ routing: 'path' }, 'option "routing" must be false or an object'],
  [{ routing: { mode: 'query' } }, 'option "routing.mode" must be one of "hash", "path"'],
  [{ restoration: { timeout: -1 } }, 'option "restoration.timeout" must be'],
  [{ base: 'sub' }, 'option "base" must be'],
  [null, 'options must be an object'],
])('every entry point refuses %j', (options, message) => {
  for (const entry of [
    vite,
    rollup,
    astro,
    (given) => eleventy({}, given),
    (given) => transformHtml('', given),
  ]) {
    expect(() => entry(options)).toThrow(message);
  }
});
