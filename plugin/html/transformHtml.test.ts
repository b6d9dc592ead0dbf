import { describe, expect, test } from 'vitest';
import { scriptFor } from '../script.ts';
import { transformHtml } from './index.ts';

const HEADER = '<header data-midday-element></header>';
const DARK = '<section data-midday-section="dark"></section>';
const SPIED = '<nav data-midday-spy><a href="#a"></a></nav><p id="a"></p>';
const page = (body) => `<!doctype html><html><head></head><body>\n${body}</body></html>`;
const htmlOf = (body, options) => transformHtml(page(body), { compile: false, ...options }).html;

describe('the manifest', () => {
  test('lists sections in page order, with title, variant, targets and nesting', () => {
    const { manifest } = transformHtml(
      page(`<header data-midday-element="top"><a href="#plain">By link</a><a href="#%C3%BC">x</a></header>
      <section id="hero" data-midday-section="dark" data-midday-target="top"><h1>Hello <em>world</em></h1>
        <div id="wrap"><div id="inner" data-midday-section="lime" aria-label="Labelled"><h2>Not this</h2></div></div></section>
      <div id="plain"></div><h2 id="ü">Über <a aria-hidden="true">#</a></h2><section id="bare"></section>`),
    );
    const rest = { variant: null, targets: [], parent: null, depth: 0 };
    expect(manifest.sections).toEqual([
      { ...rest, id: 'hero', title: 'Hello world', variant: 'dark', targets: ['top'] },
      { ...rest, id: 'inner', title: 'Labelled', variant: 'lime', parent: 'hero', depth: 1 },
      { ...rest, id: 'plain', title: 'By link' },
      { ...rest, id: 'ü', title: 'Über' },
      { ...rest, id: 'bare', title: 'bare' },
    ]);
    expect(manifest.headings).toEqual([{ id: 'ü', text: 'Über', level: 2 }]);
  });

  test('cuts a title at 300 characters, wherever it comes from', () => {
    const long = '😀'.repeat(400);
    const { manifest } = transformHtml(
      `${HEADER}<section id="a" aria-label="${long}"></section><section id="b"><h2>${long}</h2></section><section id="${long}">`,
    );
    expect(manifest.sections.map(({ title }) => title)).toEqual(Array(3).fill('😀'.repeat(300)));
  });
});

describe('the injected script', () => {
  const LINKED = '<header data-midday-element><a href="#a">a</a></header><p id="a"></p>';
  test.each([
    [HEADER, {}, 'wipe'],
    [
      '<header data-midday-element><a href="/other#x">x</a><a href="#">top</a></header>',
      {},
      'wipe',
    ],
    ['<header data-midday-element><p data-midday-variant="default"></p></header>', {}, 'headless'],
    [LINKED, {}, 'wipe-spy-hash'],
    [
      '<header data-midday-element><a href="/#b">b</a></header><a name="b"></a>',
      {},
      'wipe-spy-hash',
    ],
    [LINKED, { routing: false }, 'wipe-spy'],
    [LINKED, { routing: { mode: 'path' }, restoration: true }, 'wipe-spy-path-restoration'],
    ['<nav data-midday-spy data-midday-routing="off"></nav>', {}, 'spy'],
    ['<div data-midday-progress></div>', {}, 'progress'],
    ['<div data-midday-scroll-key="side"></div>', {}, 'restoration'],
    ['<template><nav data-midday-spy></nav></template>', {}, 'spy-hash'],
  ])('for %s with %j is %s', (body, options, features) => {
    expect(/type="module">(.*)<\/script>/s.exec(htmlOf(body, options))[1]).toBe(
      scriptFor(features.split('-')).wholeCode,
    );
  });

  test.each([
    '<p>Write data-midday-element on it.</p>',
    '<!-- <header data-midday-element> --><script>"<p data-midday-spy>"</script>',
    '<code title="data-midday-spy">&lt;header data-midday-element&gt;</code><textarea><p data-midday-toc></textarea>',
    DARK,
  ])('is left out, and the page unchanged, for %s', (body) => {
    expect(htmlOf(body, { restoration: body !== DARK })).toBe(page(body));
  });
});

describe('the first variant', () => {
  test.each([
    [`${HEADER}<main>${DARK}</main>`, 'dark'],
    [
      `<a href="#main">Skip</a><div id="preloader"></div><svg></svg><div>${HEADER}</div>${DARK}`,
      'dark',
    ],
    [`${HEADER}<div data-midday-section="lime">${DARK}</div>`, 'dark'],
    [`${HEADER}<div data-midday-section="lime"><h1>Hi</h1>${DARK}</div>`, 'lime'],
    [`${HEADER}<section></section>${DARK}`, 'default'],
    [`${HEADER}Text${DARK}`, 'default'],
    [`${HEADER}<p data-midday-section="dark" data-midday-target="dock"></p>`, 'default'],
    [`${HEADER}<p hidden data-midday-section="lime"></p>${DARK}`, 'dark'],
  ])('of %s is %s', (body, variant) => {
    expect(htmlOf(body)).toContain(`<header data-midday-variant="${variant}" data-midday-element>`);
  });
});

test("with no file to put it in, the children's stylesheet is inlined once, with the nonce", () => {
  const options = { nonce: 'n', script: false };
  const html = htmlOf(
    '<x-bar data-midday-element><p data-midday-only="</style>"></p></x-bar>',
    options,
  );
  expect(html).toMatch(/<head><style data-midday-generated nonce="n">[^<]+<\/style><\/head>/);
  expect(transformHtml(html, options).html).toBe(html);
});

describe('a table of contents', () => {
  const CONTENT =
    '<h2>Outside</h2><main><h1>Title</h1><h2>A &amp; B</h2><div class="part"><h3 id="own">Own</h3><h4>Deep</h4></div><h2>A &amp; B</h2><p id="a-b-1"></p><h2 hidden>No</h2></main>';
  const tocOf = (attributes) =>
    /<nav [^>]*>(.*)<\/nav>/.exec(
      htmlOf(`<nav ${attributes}></nav>${CONTENT}`, { script: false }),
    )[1];

  test("nests the main content's headings, and gives ids to those that lack one", () => {
    expect(tocOf('data-midday-toc')).toBe(
      '<ul data-midday-generated><li><a href="#a-b">A &#38; B</a><ul><li><a href="#own">Own</a></li></ul></li><li><a href="#a-b-2">A &#38; B</a></li></ul>',
    );
    expect(
      transformHtml(page(`<nav data-midday-toc></nav>${CONTENT}`)).manifest.headings.map(
        ({ id }) => id,
      ),
    ).toEqual(['a-b', 'own', 'a-b-2']);
  });

  test('takes its levels and its scope from attributes', () => {
    expect(
      tocOf('data-midday-toc="h2-h4" data-midday-toc-scope="main > .part"').match(/#[\w-]+/g),
    ).toEqual(['#own', '#deep']);
  });
});

describe('a warning', () => {
  test.each([
    [
      '<nav data-midday-spy><a href="#pricng"></a></nav><p id="pricing">',
      25,
      'Link "#pricng" matches no id on this page. Did you mean "#pricing"?',
    ],
    [`${HEADER}<a href="#zzz"></a>`, 41, 'Add id="zzz" to its section'],
    [
      `<section id="a"></section><section id="a"></section>${HEADER}`,
      36,
      'Duplicate section id "a"',
    ],
    [
      '<p data-midday-section="x" data-midday-target="tpo"><p data-midday-element="top">',
      28,
      'Target "tpo" names no element. Did you mean "top"?',
    ],
    [
      '<p data-midday-secton="x">',
      4,
      'Unknown attribute "data-midday-secton". Did you mean "data-midday-section"?',
    ],
    [`<p data-miday-section="x">${HEADER}`, 4, 'Did you mean "data-midday-section"?'],
    ['<p data-midday-section=" ">', 4, 'data-midday-section has an empty variant name'],
    ['<nav data-midday-toc="big"></nav>', 6, 'must name heading levels'],
    ['<nav data-midday-toc data-midday-toc-scope="[["></nav>', 22, 'Scope "[[" matches no element'],
    ['<nav data-midday-spy data-midday-offset="5rem"></nav>', 22, 'must be pixels'],
    [
      '<p data-midday-scroll-key="a"><p data-midday-scroll-key="a">',
      34,
      'Scroll key "a" is used twice',
    ],
    [
      `<header data-midday-element><p data-midday-only="default drak"></p></header>${DARK}`,
      32,
      'Variant "drak" in data-midday-only is used by no section. Did you mean "dark"?',
    ],
    ['<header data-midday-element><p data-midday-only></p></header>', 32, 'empty variant name'],
    [
      `<p data-midday-only="dark"></p>${HEADER}${DARK}`,
      4,
      'works only inside a data-midday-element',
    ],
    ['<header data-midday-only="default" data-midday-element>', 9, 'works only inside'],
    ['<main data-midday-auto></main>', 7, 'Move it to the fixed or sticky element'],
    ['<p data-midday-shape></p>', 4, 'Add data-midday-section beside it'],
    ...[
      'data-bs-spy="scroll"',
      'data-spy="scroll"',
      'uk-scrollspy-nav',
      'data-magellan',
      'data-hs-scrollspy="#a"',
    ].map((attribute) => [
      `<div ${attribute}>${SPIED}`,
      6,
      `"${attribute.split('=')[0]}" starts a second scroll-spy`,
    ]),
    [
      `<script>new bootstrap.ScrollSpy(document.body)</script>${SPIED}`,
      1,
      '"new bootstrap.ScrollSpy"',
    ],
    [`<script>$('body').scrollspy({})</script>${SPIED}`, 1, '".scrollspy" starts a second'],
  ])('for %s gives the place and the fix', (body, column, message) => {
    expect(transformHtml(page(body)).diagnostics).toEqual([
      { line: 2, column, message: expect.stringContaining(message) },
    ]);
  });

  test.each([
    `<div data-spy="affix" uk-scrollspy="cls: fade">${SPIED}`,
    `<div data-bs-spy="scroll">${HEADER}`,
    `<div data-bs-spy="scroll" data-midday-offset="0">${SPIED}`,
    '<header data-midday-auto><p data-midday-only="dark"></p></header>',
    '<header data-midday-element><p data-midday-only="dark"></p></header>{% block main %}{% endblock %}',
    `<header data-midday-element><p data-midday-only="dark"></p></header><template>${DARK}</template>`,
    '<p data-midday-section="dark" data-midday-shape></p>',
  ])('is not given for %s', (body) => {
    expect(transformHtml(page(body)).diagnostics).toEqual([]);
  });

  test('is not given for links that are no mistake', () => {
    const links = [
      '#',
      '#top',
      '#/route',
      '#old',
      'other.html#x',
      'https://example.com/#x',
      '#50%',
      '#%E6%A6%82',
    ].map((href) => `<a href="${href}"></a>`);
    expect(
      transformHtml(
        page(
          `<nav data-midday-spy>${links.join('')}</nav><a name="old"></a><p id="50%"><p id="概">`,
        ),
      ).diagnostics,
    ).toEqual([]);
  });
});

describe('a limit', () => {
  const variants = (count) =>
    HEADER +
    Array.from({ length: count }, (_, index) => `<p data-midday-section="v${index}">`).join('');

  test('is reached, and then refused by name', () => {
    expect(htmlOf(HEADER + '<div>'.repeat(2000))).toContain('data-midday-script');
    expect(() => htmlOf(HEADER + '<div>'.repeat(2001))).toThrow('nested more than 2,000 deep');
    expect(htmlOf(variants(64))).toContain('data-midday-script');
    expect(() => htmlOf(variants(65))).toThrow('65 variants, and the limit is 64');
    expect(() => htmlOf(HEADER + 'x'.repeat(2 ** 25))).toThrow('the limit is 32 MB');
  });

  test('does not concern a page that only mentions us', () => {
    const body = `<p>data-midday-element</p>${'<div>'.repeat(3000)}`;
    expect(htmlOf(body)).toBe(page(body));
  });
});

test('an element that the parser repeats is edited once', () => {
  const { html } = transformHtml('<p><b data-midday-element>one<p>two</b>');
  expect(html.slice(0, html.indexOf('one'))).toBe(
    '<p><b data-midday-variant="default" data-midday-element>',
  );
});
