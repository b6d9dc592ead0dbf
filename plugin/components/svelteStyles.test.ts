import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { componentPlugins } from './componentPlugins.ts';

const HEADER = `<header class="bar" data-midday-element data-midday-active-class="on">
<nav><a href="#a"><b>A</b></a></nav></header>`;

async function transformed(source, file = '/src/Header.svelte') {
  const warnings = [];
  const [plugin] = componentPlugins({ options: { activeClass: 'here' }, usesRefs: true });
  const context = { warn: (line) => warnings.push(line) };
  const result = await plugin.transform.handler.call(context, source, file);
  return { code: result?.code ?? source, warnings };
}

/** The CSS that Svelte makes of a rule, with `.S` for the class that scopes it. */
async function compiled(css, markup = HEADER) {
  const { code, warnings } = await transformed(`${markup}<style>${css}</style>`);
  const result = compile(code, { cssHash: () => 'S' });
  expect([...warnings, ...result.warnings.map(({ message }) => message)]).toEqual([]);
  return result.css.code.replaceAll(':where(.S)', '.S');
}

test.each([
  ["header[data-midday-variant='dark']", "header.S[data-midday-variant='dark']"],
  ['a[aria-current]', 'a.S[aria-current]'],
  ['a[aria-current="location"]:hover::after', 'a.S[aria-current="location"]:hover::after'],
  [
    '.bar[data-midday-variant=dark] a[aria-current] b',
    '.bar.S[data-midday-variant=dark] a.S[aria-current] b.S',
  ],
  ['[aria-current]', '.S[aria-current]'],
  ['[data-midday-variant].bar', '[data-midday-variant].bar.S'],
  ['nav [aria-current] b', 'nav.S .S[aria-current] b.S'],
  ['a[data-midday-parent], a[data-active]', 'a.S[data-midday-parent], a.S[data-active]'],
  ['.here b', '.S.here b.S'],
  ['a.here, nav .on', 'a.S.here, nav.S .S.on'],
  ['nav:has(a[aria-current])', 'nav.S:has(a.S[aria-current])'],
  ['a:is([aria-current], :hover)', 'a.S:is(.S[aria-current], .S:hover)'],
  ['a:not([aria-current])', 'a.S:not([aria-current])'],
  ['a:global([aria-current])', 'a.S[aria-current]'],
  [':global(a[aria-current])', 'a[aria-current]'],
  ['nav :global a[aria-current]', 'nav.S a[aria-current]'],
])('%s survives, and stays scoped', async (selector, expected) => {
  expect(await compiled(`${selector} { color: red }`)).toBe(`${expected} { color: red }`);
});

test('so do nested rules, and those in a media query', async () => {
  const css = await compiled(`@media (width > 0) { header {
    &[data-midday-variant='dark'] { a { color: red } } [aria-current] b { color: blue } } }
    :global { [aria-current] { color: green } }`);
  expect(css).toMatch(/&\[data-midday-variant='dark'\] { a\.S.*\.S\[aria-current\] b\.S/);
  expect(css).toContain(' [aria-current] { color: green }');
});

test('a component inside the header may style itself by the variant around it', async () => {
  const css = "[data-midday-variant='dark'] a { top: 0 } a[aria-current] { top: 0 }";
  expect(await compiled(css, '<a href="#a">A</a>')).toBe(css.replaceAll(/\ba(?=[ [])/g, 'a.S'));
});

test("other rules, other text and other packages' components stay as they are", async () => {
  for (const [source, file] of [
    ['<a href="/">A</a><style>a[aria-currently], .heres { content: "[aria-current]" }</style>'],
    ['<svelte:head><style>a[aria-current] { top: 0 }</style></svelte:head>'],
    ['<a href="/">A</a><style>a[aria-current] { top: 0 }</style>', '/node_modules/ui/A.svelte'],
  ])
    expect(await transformed(source, file)).toEqual({ code: source, warnings: [] });
});

test('styles that only a preprocessor can read get a warning with the place and the fix', async () => {
  const { warnings } = await transformed(`${HEADER}
<style lang="sass">
header[data-midday-variant='dark']
  color: red
a:global([aria-current])
  color: blue
</style>`);
  expect(warnings).toEqual([
    "/src/Header.svelte:4:7  Svelte will drop this rule as unused, since [data-midday-variant='dark'] only matches in the browser. Write header:global([data-midday-variant='dark']).",
  ]);
});

test('a selector that Sass builds on is not rewritten', async () => {
  const source = '<a href="#a">A</a><style lang="scss">.here { &-too { top: 0 } }</style>';
  expect(await transformed(source)).toEqual({
    code: source,
    warnings: [expect.stringContaining('Write :global(.here).')],
  });
});
