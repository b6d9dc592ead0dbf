import { expect, test } from 'vitest';
import { onDemandScript } from '../../dist/plugin/hosts/astroServer.js';
import nuxtModule from '../../dist/plugin/hosts/nuxt.js';

test.each([
  [{ offset: 10, routing: { mode: 'path' } }, { offset: 10 }],
  [
    { routing: false, restoration: false },
    { routing: false, restoration: false },
  ],
  [
    { restoration: true, activeClass: '</script>' },
    { restoration: {}, activeClass: '</script>' },
  ],
])("Astro's pages on demand carry the options %j", (options, settings) => {
  const json = onDemandScript(options, '/assets').settings;
  expect(json).not.toContain('<');
  expect(JSON.parse(json)).toEqual(settings);
});

function pluginsWith(midday) {
  const nuxt = { options: { midday, vite: {} }, hook() {} };
  nuxtModule({}, nuxt);
  return nuxt.options.vite.plugins;
}

test("Nuxt's key is checked, and false turns the module off", () => {
  expect(() => pluginsWith({ ofset: 1 })).toThrow('Did you mean "offset"?');
  expect(pluginsWith(false)).toBeUndefined();
  expect(pluginsWith(undefined)).not.toHaveLength(0);
});
