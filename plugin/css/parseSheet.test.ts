import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { parseSheet, parseStyleAttribute } from './parseSheet.ts';

const declared = ({ property, value, isImportant }) =>
  `${property}:${value}${isImportant ? '!' : ''}`;

function read(css) {
  const lines = parseSheet(css).items.map((item) => {
    const under = item.conditions.map(({ name, params }) => `@${name} ${params} `).join('');
    if (item.kind !== 'rule') return `${under}${item.url ?? ''}`.trim();
    return `${under}${item.selectors.map(({ text }) => text)}{${item.declarations.map(declared).join(';')}}`;
  });
  return lines.join(' ');
}

test.each([
  '#bar a: hover',
  'b, a: hover',
  'a,',
  ', a',
  '#1st',
  '.2col',
  '. a',
  'a >',
  '> a',
  'a > > b',
  'a >>> b',
  'a[href=#]',
  'a[b!=c]',
  'a[b]c',
  '// a note\n a',
  '$a',
  '} a',
  '; a',
  'a:not()',
])('a rule for %j is dropped, and the next is kept', (selector) => {
  expect(read(`${selector} { top: 0 } p { left: 0 }`)).toBe('p{left:0}');
});

test.each([
  '.sm\\:w-1\\/2:hover',
  '.\\32 xl\\:a',
  '.\\[\\&\\>a\\]\\:b>a',
  'a[b="{,}" i]~*',
  'svg|a',
  '#é .-a',
  'a:has(> b,+ c):not(.d,e)::after',
  'li:nth-child(2n + 1 of :not(.a))',
])('a rule for %j is kept', (selector) => {
  expect(read(`${selector}{top:0}`)).toBe(`${selector}{top:0}`);
});

test.each([
  ['a block that the end closes', 'a { top: 0', 'a{top:0}'],
  ['a comment that the end closes', 'a { top: 0 } /* b { top: 1px }', 'a{top:0}'],
  ['a missing brace', 'a { top: 0; b { top: 1px }', 'a{top:0} a b{top:1px}'],
  ['a missing semicolon', 'a { top: 0 left: 0; right: 0 }', 'a{right:0}'],
  ['a missing colon', 'a { top 0; ; right: 0 }', 'a{right:0}'],
  ['hacks', 'a { *top: 0; top: 1px\\9; top: 2px !ie; TOP: 3px ! Important }', 'a{top:3px!}'],
  ['the marks of an HTML comment', '<!-- a { top: 0 } -->', 'a{top:0}'],
  ['comments', '.a/* } */.b { top/**/: 0/* ; */ }', '.a.b{top:0}'],
  ['a bare URL', "a { b: url(c;d'/*.png); top: 0 }", "a{b:url(c;d'/*.png);top:0}"],
  ['braces in a variable', 'a { --B: { c: d }; top: 0 }', 'a{--B:{ c: d };top:0}'],
  ['an unknown at-rule', '@medai print { a { top: 0 } } @keyframes b { to { top: 0 } }', ''],
  ['imports', '@charset "x"; @layer a; @import "b"; c {} @import "d";', '@layer a b'],
  ['an import after a bad rule', 'a: b {} @import url(c) print;', '@media print c'],
  ['an import in a group', '@media all { @import "a"; }', ''],
  ['nesting', 'a, b { > c & { top: 0 } &-d { top: 0 } }', ':is(a,b) > c :is(a,b){top:0}'],
  [
    'a list with what some browsers do not know',
    'a, b:-moz-focusring { top: 0 }',
    '@supports selector(b:-moz-focusring) a,b:-moz-focusring{top:0}',
  ],
])('a sheet with %s reads as in a browser', (_, css, rules) => {
  expect(read(css)).toBe(rules);
});

test('a style attribute keeps what follows a bad declaration', () => {
  const style = '*zoom: 1; oops; /* a */ top: 0; b: url(c;d)';
  expect(parseStyleAttribute(style).map(declared)).toEqual(['top:0', 'b:url(c;d)']);
});

test.each(['bootstrap/dist/css/bootstrap.css', 'daisyui/daisyui.css'])(
  'every declaration of %s is read',
  (path) => {
    const css = readFileSync(`node_modules/${path}`, 'utf8');
    const expected = [];
    postcss.parse(css).walkDecls(({ prop, parent }) => {
      const isStyle = !/keyframes|property/.test(`${parent.name} ${parent.parent.name}`);
      if (isStyle) expected.push(prop);
    });
    const found = parseSheet(css).items.flatMap(({ declarations = [] }) => declarations);
    expect(found.map(({ property }) => property)).toEqual(expected);
  },
);

test.each([
  ['lists', `\n${'.a, .b {'.repeat(20)} top: 0`],
  ['wide lists', `\n${'.a, .b, .c, .d, .e, .f {'.repeat(10)} top: 0`],
  ['parents', `\na {${'& & & & {'.repeat(14)} top: 0`],
  ['groups', `\n${'@media all {'.repeat(50_000)}`],
  ['brackets', `\n${':is(a,'.repeat(20)}b${')'.repeat(20)} { top: 0 }`],
])('%s nested past the limit are refused, with their place', (_, css) => {
  expect(parseSheet(css)).toMatchObject({ items: [], tooDeep: { line: 2 } });
});

test('no text makes it throw', () => {
  const piece = fc.constantFrom(...'{}()[];:,"\'\\&>*#. \na', '/*', '*/', 'url(', '@media', ':is(');
  const css = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(css, (text) => Array.isArray(parseSheet(text).items)),
    { seed: 1, numRuns: 2000 },
  );
});
