import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parse } from 'parse5';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { sheetReader } from '../../css/pageStyles.ts';
import { applyInsertions } from '../../html/insertions.ts';
import { planPage } from '../../html/planPage.ts';
import { has, valueOf } from '../../scan/markup.ts';
import { treeOf } from '../page.ts';

const headerWith = (content = '') =>
  `<header id="bar" data-midday-element><a class="link" href="#a">a</a>${content}</header>`;
const HEADER = headerWith();
const MAIN = '<main><section id="a" data-midday-section="dark"></section></main>';
const SCRIPT = '<script>1</script>';

function build(parts = {}, options = {}) {
  const { css = '', head = '', before = '', inside, after = '', sheets = {} } = parts;
  const { body = before + headerWith(inside) + MAIN } = parts;
  const source = `<!doctype html><html><head>${head}<style>header { position: fixed; inset: 0 0 auto }\n${css}</style></head>\n<body>${body}${after}</body></html>`;
  const files = {};
  const { insertions, kind, scripts } = planPage(source, {
    options,
    file: 'docs/index.html',
    assetsDir: 'assets',
    readSheet: sheetReader((path) => sheets[path]),
    scriptUrl({ fileName, code }) {
      files[fileName] = code;
      return `/assets/${fileName}`;
    },
  });
  const html = applyInsertions(source, insertions);
  const linked = Object.entries(files).find(([name]) => name.endsWith('.css'))?.[1];
  const ours = linked ?? /<style data-midday-generated>(.*?)<\/style>/s.exec(html)?.[1];
  const elements = treeOf(parse(html, { scriptingEnabled: false }).childNodes);
  const wrapper = elements.find((each) => has(each, 'data-midday-windows'));
  const outcome = kind.isCompiled ? (wrapper ? 'written' : 'left out') : kind.reasons[0].kind;
  return { html, kind, outcome, css: ours, linked, scripts, elements, wrapper };
}

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const wrapped = (css) => ({ css, body: `<div class="wrap">${HEADER}</div>${MAIN}` });
const CHECKBOX = '<input type="checkbox" class="theme" checked>';

/** The author's rules as they are repeated for the copies, without the part that limits them to those. */
const repeatsOf = (parts) =>
  build(parts)
    .css.replace(/^.*clip:rect\(0,0,0,0\)!important}}}}/s, '')
    .replaceAll(':where(div[data-midday-windows] *)', '');

describe('whether copies are written', () => {
  test.each([
    {},
    { after: SCRIPT },
    { css: 'header { position: sticky; opacity: .9 }' },
    { css: '#bar a: hover { color: red } } a { color: red' },
    { css: 'a:not(:hover) { color: red }' },
    { css: 'header + main { margin: 9px } body:has(.open) { overflow: hidden }' },
    { css: 'body:has(.theme:checked) { color: red }', inside: CHECKBOX },
    { css: 'main:has([data-midday-variant=dark]) { color: red }' },
    { css: 'body:has([data-midday-variant=lime]) { color: red }' },
    { css: 'body:has([data-midday-variant=dark]) .absent { color: red }' },
    { css: 'main { overflow-x: hidden; margin-top: -80px }' },
    { css: 'p { position: fixed; top: -40px }', after: '<p></p>' },
  ])('they are for %j', (parts) => {
    expect(build(parts).outcome).toBe('written');
  });

  test.each([
    { head: link('https://cdn.example/site.css') },
    { head: `<noscript>${link('missing.css')}</noscript>` },
    { head: '<noscript><style>section { position: sticky }</style></noscript>' },
    { inside: '<input>' },
    { css: 'header { position: sticky; translate: 0 9px }' },
    { css: 'section { visibility: hidden }' },
    { css: 'main { max-height: 9px; overflow: hidden }' },
    { css: 'p { margin-top: -9px }', after: '<p></p>' },
    { css: 'div a { color: red }' },
    { css: 'header:not(#bar) { color: red }' },
    { css: '[id=bar] { color: red }' },
    { css: '@scope (#bar) { a::after { content: "!" } }' },
    { css: '@layer { #bar { color: red } }' },
    { css: '#bar { color: rgb(0 0 0' },
    { css: 'body > div:last-of-type { color: red }', after: '<div></div>' },
    { css: 'body:has(.theme:not(:checked)) { color: red }', inside: CHECKBOX },
    { css: '* + header { margin-top: 9px }', before: '<p></p>' },
    { css: '* + header { --flip: 0; margin-block: calc(9px * var(--flip)) }', before: '<p></p>' },
    { css: '.promo + header { top: 9px } #bar { top: 0 }', before: '<p class="promo"></p>' },
    { css: '.promo + header, #bar { color: red }', before: '<p class="promo"></p>' },
    wrapped('.wrap { opacity: .5 }'),
    wrapped('@media (width < 600px) { .wrap { display: none } }'),
  ])('they are left out for %j, and the page is compiled', (parts) => {
    expect(build(parts).outcome).toBe('left out');
  });

  test.each([
    ['.promo + header', { before: '<p class="promo"></p>' }],
    ['#toggle:checked ~ header a', { before: '<input id="toggle" type="checkbox">' }],
    ['header:nth-child(2) a::after', { before: '<p></p>' }],
    ['.wrap:has(main) a', { body: `<div class="wrap">${HEADER}${MAIN}</div>` }],
    ['body:has([data-midday-variant=dark])', {}],
    [':root:not(:has([data-midday-variant=default])) main', { head: link('missing.css') }],
    [
      'html:has(.dark) main',
      { body: HEADER.replace('id=', 'data-midday-theme="class" id=') + MAIN },
    ],
  ])('a rule for %s, which no copy could go with, declines the page', (selector, parts) => {
    const { kind } = build({ ...parts, css: `  ${selector} { color: red }` });
    expect(kind.reasons).toMatchObject([
      { kind: 'rule', line: 2, column: 3, message: expect.stringContaining(`"${selector}"`) },
    ]);
  });

  test.each(['agency', 'creative', 'freelancer', 'grayscale', 'new-age', 'scrolling-nav'])(
    "Start Bootstrap's %s has them",
    (name) => {
      const read = (path) =>
        readFileSync(`node_modules/startbootstrap-${name}/dist/${path}`, 'utf8');
      const [nav] = /<nav .*?<\/nav>/s.exec(read('index.html'));
      const body = nav.replace('<nav', '$& data-midday-element') + MAIN;
      const sheets = { 'a.css': read('css/styles.css') };
      expect(build({ head: link('/a.css'), body, sheets }).outcome).toBe('written');
    },
  );

  test('they never make a page heavier than the full runtime would', () => {
    const noise = (length) =>
      createHash('shake256', { outputLength: length }).update('logo').digest('base64');
    const weightOf = ({ html, linked = '', scripts }) =>
      [html, linked, scripts[0].code].reduce((sum, text) => sum + gzipSync(text).length, 0);
    const outcomes = [100, 1000, 2000, 4000, 8000, 30_000].map((length) => {
      const parts = {
        inside: `<img src="data:,${noise(length)}">`,
        after: `<p>${'text '.repeat(8000)}</p>${'<p data-midday-section="dark"></p>'.repeat(9)}`,
      };
      expect(weightOf(build(parts))).toBeLessThan(weightOf(build(parts, { compile: false })));
      return build(parts).outcome;
    });
    expect([outcomes[0], outcomes.at(-1)]).toEqual(['written', 'left out']);
  });
});

describe('a rule that a copy would miss is repeated', () => {
  const ID = ':is(#bar,[data-midday-id="bar"])';

  test.each([
    ['for an id', '#bar a, #other a { color: red }', `${ID} a{color:red}`],
    [
      'before its pseudo-element',
      '#bar a:after { top: 0 !important }',
      `${ID} a:after{top:0!important}`,
    ],
    [
      'for a child of the body',
      'body > header { color: red }',
      'body :where(div[data-midday-windows]>*)>header{color:red}',
    ],
    [
      'from inside another',
      '#bar { & > a { @media (hover) { color: red } } }',
      `@media (hover){${ID} > a{color:red}}`,
    ],
    [
      'in its layer and under its conditions',
      '@layer base { @supports (top: 0) { #bar { color: red } } }',
      `@layer base{@supports (top: 0){${ID}{color:red}}}`,
    ],
    [
      'and is followed by the later ones that outranked it',
      'body > header a { color: red } html header a { color: blue; margin: 0 } a { color: pink }',
      'body :where(div[data-midday-windows]>*)>header a{color:red}html header a{color:blue}',
    ],
    ['without its hacks', '#bar { *display: inline; _top: 0\\9; left: 0 }', `${ID}{left:0}`],
    [
      'only where the rest of its list is known',
      '#bar, a:hovr { color: red }',
      `@supports selector(a:hovr){${ID}{color:red}}`,
    ],
    ['but no other is', 'a { color: red } #bar a:hover { color: red } #a { color: red }', ''],
  ])('%s', (_, css, repeated) => {
    expect(repeatsOf({ css })).toBe(repeated);
  });

  test('for the class of a theme, which only a copy has yet', () => {
    const body = HEADER.replace('id=', 'data-midday-theme="class" id=') + `<p></p>${MAIN}`;
    expect(repeatsOf({ css: '#bar.dark a { color: red }', body })).toBe(`${ID}.dark a{color:red}`);
  });

  test('but not from an import that comes too late', () => {
    const sheets = { 'a.css': '#bar { color: red }' };
    expect(repeatsOf({ css: '@import "/a.css";', sheets })).toBe('');
  });

  test.each([
    ['../css/a.css', './../css/img/x.png'],
    ['/css/a.css', '/css/img/x.png'],
  ])('with its URLs, from %s', (href, url) => {
    const sheets = {
      'css/a.css': '#bar { background: url(img/x.png), url("data:,a"); content: "url(no.png)" }',
    };
    expect(repeatsOf({ head: link(href), sheets })).toBe(
      `${ID}{background:url("${url}"), url("data:,a");content:"url(no.png)"}`,
    );
  });

  test('with the URLs in its variables, which count from the sheet that uses them', () => {
    const sheets = {
      'tokens/a.css': ':root { --icon: url(icon.svg); --logo: var(--icon); --size: 9px }',
      'css/b.css': '#bar { background: var(--logo) var(--size) }',
    };
    expect(repeatsOf({ head: link('/tokens/a.css') + link('/css/b.css'), sheets })).toBe(
      ':root{--midday-url-1:url("/css/icon.svg")}:root{--midday-url-0:var(--midday-url-1)}' +
        `${ID}{background:var(--midday-url-0) var(--size)}`,
    );
  });

  test("and our own rules go below the page's weakest layer", () => {
    expect(build({ css: '@layer theme, base; @layer theme.reset {}' }).css).toMatch(
      /^@layer theme\.reset\.midday\{/,
    );
  });
});

describe('what is written', () => {
  test('is nothing to a crawler, an index, a script or a key', () => {
    const { wrapper } = build({
      inside: `<h1 data-pagefind-meta="title"><a href="/out" rel="nofollow" accesskey="o">b</a></h1>
        <button id="go" name="go" onclick="go()" x-data data-bs-toggle="menu"></button>${CHECKBOX}`,
    });
    expect(valueOf(wrapper, 'data-pagefind-ignore')).toBe('all');
    const copied = treeOf(wrapper.childNodes);
    expect(copied.map(({ tagName }) => tagName)).not.toContain('h1');
    const out = copied.filter((each) => valueOf(each, 'href') === '/out');
    expect(out.map((each) => valueOf(each, 'rel'))).toEqual(['nofollow', 'nofollow', 'nofollow']);
    const names = new Set(copied.flatMap(({ attrs }) => attrs.map(({ name }) => name)));
    expect([...names].filter((name) => !name.startsWith('data-midday')).toSorted()).toEqual([
      'class',
      'form',
      'href',
      'rel',
      'type',
    ]);
  });

  test.each([{ after: SCRIPT }, { head: '<noscript><style>a { color: red }</style></noscript>' }])(
    'waits in a <noscript> for %j, and so does its stylesheet',
    (parts) => {
      const { wrapper } = build(parts);
      const { tagName, childNodes } = wrapper.parentNode;
      expect([tagName, childNodes[0].tagName]).toEqual(['noscript', 'link']);
    },
  );

  test.each(['<div>', '<div><ul><li><b>a', '<table><tr><td>', '<div></div>', '<p>\n'])(
    'is a child of the body after %j',
    (after) => {
      expect(build({ after }).wrapper.parentNode.tagName).toBe('body');
    },
  );

  test('has a stylesheet that is inline only where all of the author’s are, and no policy is in sight', () => {
    const isInline = (head) => !build({ head, sheets: { 'a.css': '' } }).linked;
    expect(isInline('')).toBe(true);
    expect(isInline(link('/a.css'))).toBe(false);
    expect(isInline('<style nonce="n"></style>')).toBe(false);
    expect(isInline('<meta http-equiv="Content-Security-Policy" content="">')).toBe(false);
  });

  test('has that after the last of the author’s', () => {
    const { html } = build({ after: '<style>a { color: red }</style>' });
    expect(html.indexOf('<style data-midday-generated>')).toBeGreaterThan(html.indexOf('red'));
  });

  test("keeps authors' names and ids as text", () => {
    const piece = fc.oneof(
      fc.constantFrom(...`" ' \\ </style> </noscript> <!-- ] */ ; é 😀 __proto__`.split(' ')),
      fc.stringMatching(/^[a-z\d]+$/),
    );
    const name = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
    const attribute = (text) => text.replace(/[&"]/g, (each) => `&#${each.charCodeAt(0)};`);
    const identifier = (text) =>
      [...text].map((each) => `\\${each.codePointAt(0).toString(16)} `).join('');
    const property = fc.property(name, name, (variant, id) => {
      const { html, css, wrapper } = build({
        css: `#${identifier(id)}{ color: red }`,
        body: `<header data-midday-element><b id="${attribute(id)}">a</b></header><p data-midday-section="${attribute(variant)}"></p>${SCRIPT}`,
      });
      expect(css).toMatch(/^[ -~]*$/);
      expect(postcss.parse(css).last.toString()).toMatch(/^:is\(#.*{color:red}$/);
      const valuesOf = (key) => treeOf([wrapper]).flatMap((each) => valueOf(each, key) ?? []);
      expect(valuesOf('data-midday-variant')).toEqual(['default', variant, 'default']);
      expect(valuesOf('data-midday-id')).toEqual([id, id, id]);
      const withScripts = treeOf(parse(html).childNodes);
      expect(withScripts.some((each) => has(each, 'data-midday-copy'))).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
