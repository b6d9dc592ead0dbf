import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'parse5';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { sheetReader } from '../css/pageStyles.ts';
import { transformHtml } from '../html/index.ts';
import { applyInsertions } from '../html/insertions.ts';
import { planPage } from '../html/planPage.ts';
import { treeOf } from './page.ts';
import { describeKinds } from './summary.ts';

const BASE = 'header { position: fixed; inset: 0 0 auto }';
const HEADER = '<header id="bar" data-midday-element><a class="link" href="#a">a</a></header>';
const MAIN = '<main><section id="a" data-midday-section="dark"></section></main>';

const pageOf = ({ css = '', head = '', root = '', body = HEADER + MAIN, after = '' } = {}) =>
  `<!doctype html><html ${root}><head>${head}<style>${BASE}\n${css}</style></head>\n<body>${body}${after}</body></html>`;

function plan(markup, options = {}, sheets = {}) {
  const source = typeof markup === 'string' ? markup : pageOf(markup);
  const files = {};
  const result = planPage(source, {
    options,
    file: 'docs/index.html',
    assetsDir: 'assets',
    readSheet: sheetReader((path) => sheets[path]),
    scriptUrl({ fileName, code }) {
      files[fileName] = code;
      return `/assets/${fileName}`;
    },
  });
  const html = applyInsertions(source, result.insertions);
  const linked = Object.entries(files).find(([name]) => name.endsWith('.css'))?.[1];
  return {
    ...result,
    html,
    files,
    css: linked ?? /<style data-midday-generated>(.*?)<\/style>/s.exec(html)?.[1],
  };
}

const reasonOf = (...parts) => plan(...parts).kind.reason?.kind ?? 'compiled';
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const inHeader = (content) => ({ body: HEADER.replace('</header>', `${content}$&`) + MAIN });
const wrapped = (css) => ({ css, body: `<div class="wrap">${HEADER}</div>${MAIN}` });

/** The author's rules as they are repeated for the copies, without the part that limits them to those. */
const repeatsOf = (...parts) =>
  plan(...parts)
    .css.replace(/^.*?clip:rect\(0,0,0,0\)!important}}}}/s, '')
    .replaceAll(':where([data-midday-windows] *)', '');

describe('which pages are compiled', () => {
  test.each([
    ['a plain page', {}],
    ['data that no browser runs', { after: '<script type="application/ld+json">{}</script>' }],
    ['a link that does nothing', { after: '<a href="javascript:void(0)">x</a>' }],
    ["a font service's sheet", { head: link('https://fonts.googleapis.com/css2?family=Inter') }],
    ['a sticky header', { css: 'header { position: sticky }' }],
    ['a menu that a checkbox in the header opens', inHeader('<input type="checkbox"><nav></nav>')],
    [
      'a logo with a gradient',
      inHeader('<svg><linearGradient id="g"><stop stop-color="red"/></linearGradient></svg>'),
    ],
    ['a wrapper that only hides its overflow', { css: 'main { overflow-x: hidden }' }],
    [
      'a hazard that a stronger rule undoes',
      { css: 'section { position: sticky } #a { position: static }' },
    ],
    ['content that is pulled under the header', { css: 'main { margin-top: -80px }' }],
    [
      'a variable that is negative elsewhere, or refers to itself',
      {
        css: ':root { --y: -9px; --x: -9px } main { --y: var(--z); --z: var(--y) } section { margin: var(--y) var(--x) }',
      },
    ],
    ['a hazard in print alone', { css: '@media print { section { position: absolute } }' }],
    ['a rule for what is beside the header', { css: 'header + main { margin: 9px }' }],
    [':has() that the copies do not mislead', { css: 'body:has(.open) { overflow: hidden }' }],
  ])('%s is', (_, markup) => {
    expect(plan(markup).kind).toEqual({ isCompiled: true });
  });

  test.each([
    ['script', { after: '<script src="menu.js"></script>' }],
    ['script', { after: '<script type="module">1</script>' }],
    ['script', { after: '<p onclick="go()"></p>' }],
    ['script', { after: '<a href="javascript:go()">x</a>' }],
    ['stylesheet', { head: link('https://cdn.example/site.css') }],
    ['stylesheet', { head: link('missing.css') }],
    ['stylesheet', { head: '<style>@import "https://cdn.example/a.css";</style>' }],
  ])('for its %s, %j is compiled only on the word of its author', (kind, markup) => {
    expect(plan(markup).kind).toMatchObject({ reason: { kind }, needsWord: true });
    expect(reasonOf(markup, { compile: true })).toBe('compiled');
    expect(reasonOf({ ...markup, root: 'data-midday-compile' }, { compile: false })).toBe(
      'compiled',
    );
  });

  const MANY = '<p data-midday-section="dark"></p>';
  const DECLINED = [
    ['feature', { body: HEADER.replace('element', 'auto') + MAIN }],
    ['feature', { after: '<p data-midday-section="dark" data-midday-shape></p>' }],
    ['feature', { root: 'data-midday-routing="path"' }],
    ['feature', { root: 'data-midday-scroll-key' }],
    ['feature', inHeader('<p data-midday-variant="dark"></p>')],
    ['app', { after: '<script>__sveltekit_1 = {}</script>' }],
    ['app', { after: '<p>{% include "more" %}</p>' }],
    ['app', { after: '<template><p data-midday-section="dark"></p></template>' }],
    ['markup', inHeader('<canvas></canvas>')],
    ['markup', inHeader('<input>')],
    ['markup', inHeader('<my-menu></my-menu>')],
    ['markup', inHeader('<noscript>x</noscript>')],
    [
      'markup',
      inHeader('<svg><linearGradient><stop stop-color="currentColor"/></linearGradient></svg>'),
    ],
    ['markup', { head: '<base href="/other/">' }],
    ['markup', pageOf().replace('<!doctype html>', '')],
    ['layout', { css: 'main { height: 100vh; overflow: auto }' }],
    ['layout', { css: 'main { max-height: 9px; overflow: hidden }' }],
    ['layout', { css: '@media (width < 600px) { section { position: sticky } }' }],
    ['layout', { css: 'section { margin: -300px 0 0 }' }],
    ['layout', { css: ':root { --Up: -9px; --by: var(--Up) } section { margin-top: var(--by) }' }],
    ['layout', { css: 'section { margin-top: var(--by,-9px) }' }],
    ['layout', { css: 'main { --how: sticky } section { position: var(--how) }' }],
    ['layout', { css: 'p { margin-bottom: -9px }', body: `${HEADER}<p></p>${MAIN}` }],
    ['layout', { css: 'main { margin-top: -9px }', body: `${HEADER}<p></p>${MAIN}` }],
    ['layout', { css: 'p { margin-top: -9px }', after: '<style></style><p></p>' }],
    ['layout', { css: 'main { transform: translateY(-9px) }' }],
    ['layout', { css: 'main { position: relative; top: -9px }' }],
    ['layout', { css: 'section { visibility: hidden }' }],
    ['layout', { css: 'html { scroll-snap-type: y mandatory }' }],
    ['layout', { root: 'style="scroll-behavior: smooth"' }],
    ['rule', { css: ':target { scroll-margin-top: 120px }' }],
    ['rule', { css: 'main:has(section:target) h2 { color: red }' }],
    ['layout', { css: 'header { view-transition-name: bar }' }],
    ['layout', { css: '.link::after { animation: spin 1s infinite }' }],
    ['layout', { css: 'header { position: sticky; translate: 0 9px }' }],
    ['layout', wrapped('.wrap { opacity: .5 }')],
    ['layout', wrapped('@media (width < 600px) { .wrap { display: none } }')],
    ['layout', wrapped('.wrap { container: page / inline-size }')],
    [
      'rule',
      { css: '.promo + header { top: 30px }', body: `<p class="promo"></p>${HEADER}${MAIN}` },
    ],
    ['rule', { css: 'header:last-child { color: red }' }],
    ['rule', { css: 'div a { color: red }' }],
    ['rule', { css: 'a:not(:hover) { color: red }' }],
    ['rule', { css: 'header:not(#bar) { color: red }' }],
    ['rule', { css: '[id=bar] { color: red }' }],
    ['rule', { css: '@scope (#bar) { a::after { content: "!" } }' }],
    ['rule', { css: '@container scroll-state(stuck: top) { a { color: red } }' }],
    ['rule', { css: '@layer { a:hover { color: red } }' }],
    ['rule', { css: 'body:has(header[data-midday-variant=dark]) { color: red }' }],
    ['rule', { css: 'body > div:last-of-type { color: red }', after: '<div></div>' }],
    ['rule', { css: 'a { color: red' }],
    ['links', { after: '<a name="old"></a><a href="#old">x</a>' }],
    ['links', { after: '<nav data-midday-spy data-midday-offset="9"><a href="#a">a</a></nav>' }],
    ['links', { ...inHeader('<a href="#late">x</a>'), after: '<script>1</script>' }],
    ['size', { after: MANY.repeat(50) }],
    ['size', { after: `<nav data-midday-spy>${'<a href="#a">a</a>'.repeat(200)}</nav>` }],
    ['size', inHeader('<i></i>'.repeat(1000))],
  ];

  test.each(DECLINED)(
    'for a reason of the kind "%s", page %# is not, and is served as with compile: false',
    (kind, markup) => {
      const vouched = plan(markup, { compile: true });
      expect(vouched.kind.reason.kind).toBe(kind);
      expect(vouched.kind.needsWord).toBeUndefined();
      expect(vouched.diagnostics.at(-1).message).toMatch(/^This page is not compiled\./);
      expect(vouched.html).toBe(plan(markup, { compile: false }).html);
      expect(plan(markup).diagnostics).toEqual(vouched.diagnostics.slice(0, -1));
    },
  );

  test('the manual explains every kind of reason', () => {
    const manual = readFileSync('docs/compiled.md', 'utf8');
    for (const kind of [...DECLINED.map(([each]) => each), 'script', 'stylesheet', 'off'])
      expect(manual).toContain(`| \`${kind}\``);
  });

  test('the attribute wins over the option', () => {
    expect(reasonOf({ root: 'data-midday-compile="off"' }, { compile: true })).toBe('off');
    expect(reasonOf(pageOf().replace('<body', '$& data-midday-compile="off"'))).toBe('off');
    expect(reasonOf({}, { compile: false })).toBe('off');
  });

  test('the warning gives the place, in the page or in a sheet that is imported', () => {
    const warningOf = (...parts) => plan(...parts).diagnostics.at(-1);
    expect(warningOf({ css: '\n  section { position: sticky }' }, { compile: true })).toMatchObject(
      { line: 3, column: 3 },
    );
    const sheets = {
      'css/a.css': '@import url(more/b.css) screen;',
      'css/more/b.css': '\n.link:not(:hover){color:red}',
    };
    expect(warningOf({ head: link('../css/a.css') }, { compile: true }, sheets)).toMatchObject({
      file: 'css/more/b.css',
      line: 2,
      message: expect.stringContaining('".link:not(:hover)"'),
    });
  });

  test('the summary points to compile: true only for pages that it would compile', () => {
    const script = { after: '<script>1</script>' };
    const kinds = [{}, script, { ...script, css: 'section { position: sticky }' }].map(
      (each) => plan(each).kind,
    );
    expect(describeKinds(kinds)).toBe(
      'Compiled 1 of 3 annotated pages. For 1 more, only their own scripts stand in the way: vouch for those with "compile: true".',
    );
    expect(describeKinds([kinds[2]])).toBe('Compiled 0 of 1 annotated page.');
  });
});

describe('the stylesheets', () => {
  test('one that many pages share is read once, and imports may lead in a circle', () => {
    const reads = [];
    const readSheet = sheetReader(
      (path) => (reads.push(path), '@import "a.css"; @import "b.css";'),
    );
    for (const file of ['one.html', 'two.html'])
      expect(
        planPage(pageOf({ head: link('a.css') }), { options: {}, file, readSheet }).kind.isCompiled,
      ).toBe(true);
    expect(reads).toEqual(['a.css', 'b.css']);
  });

  test.each([
    ['/sub/', '/sub/a.css'],
    ['https://cdn.example/v1/', 'https://cdn.example/v1/a.css?v=2'],
    ['./', '/a.css'],
  ])('under the base %s, %s is found', (base, href) => {
    expect(reasonOf({ head: link(href) }, { base }, { 'a.css': '' })).toBe('compiled');
  });

  test('ours is inline only where all of the author’s are, and no policy is in sight', () => {
    const isInline = (markup) =>
      plan(markup, {}, { 'docs/a.css': '' }).html.includes('<style data-midday-generated>');
    expect(isInline({})).toBe(true);
    expect(isInline({ head: link('a.css') })).toBe(false);
    expect(isInline({ head: '<style nonce="n"></style>' })).toBe(false);
    expect(isInline({ head: '<meta http-equiv="Content-Security-Policy" content="">' })).toBe(
      false,
    );
  });

  test('ours comes after the last of them', () => {
    const { html } = plan({ after: '<style>a { color: red }</style>' });
    expect(html.indexOf('<style data-midday-generated>')).toBeGreaterThan(
      html.indexOf('color: red'),
    );
  });

  test('with one unread, nothing hides the original until the script has checked', () => {
    expect(plan({ head: link('missing.css') }, { compile: true }).html).toContain(
      'data-midday-shows="original"',
    );
    expect(plan({}).html).not.toContain('data-midday-shows="original"');
  });
});

describe('a rule that a copy would miss is repeated', () => {
  const ID = ':is(#bar,[data-midday-id="bar"])';
  const HOVER = ':is(:hover,[data-midday-state~=":hover"])';

  test.each([
    ['for an id', '#bar a, #other a { color: red }', `${ID} a{color:red}`],
    [
      'for a state',
      'a:hover::after { color: red !important }',
      `a${HOVER}::after{color:red!important}`,
    ],
    [
      'for a child of the body',
      'body > header { color: red }',
      'body>:where([data-midday-windows])>*>header{color:red}',
    ],
    [
      'from inside another',
      '#bar { & > a { @media (hover) { color: red } } }',
      `@media (hover){${ID}>a{color:red}}`,
    ],
    [
      'in its layer and under its conditions',
      '@layer base { @supports (top: 0) { #bar { color: red } } }',
      `@layer base{@supports (top: 0){${ID}{color:red}}}`,
    ],
    [
      'and is followed by the later ones that outranked it',
      'a.link { color: green } a:hover { color: red } header .link { color: blue; margin: 0 } a { color: pink }',
      `a${HOVER}{color:red}header .link{color:blue}`,
    ],
    ['but no other is', 'a { color: red } .card:hover { color: red } #a { color: red }', ''],
  ])('%s', (_, css, repeated) => {
    expect(repeatsOf({ css })).toBe(repeated);
  });

  test('for a class that a script may add, where the page has one', () => {
    const css = '#bar.shrunk .link { color: red }';
    expect(repeatsOf({ css })).toBe('');
    expect(repeatsOf({ css, after: '<script>1</script>' }, { compile: true })).toBe(
      `${ID}.shrunk .link{color:red}`,
    );
  });

  test.each([
    ['../css/a.css', './../css/img/x.png'],
    ['/css/a.css', '/css/img/x.png'],
  ])('with its URLs, from %s', (href, url) => {
    const sheets = {
      'css/a.css': '#bar { background: url(img/x.png), url("data:,a"); content: "url(no.png)" }',
    };
    expect(repeatsOf({ head: link(href) }, {}, sheets)).toBe(
      `${ID}{background:url("${url}"),url("data:,a");content:"url(no.png)"}`,
    );
  });

  test.each([
    ['color: rgb(1, 2,\n 3)', 'color:rgb(1,2,3)'],
    ['font-family: "a, b", c\\, d, e', 'font-family:"a, b",c\\, d,e'],
    ['background: url("data:, a")', 'background:url("data:, a")'],
    ['--list: a, b', '--list:a, b'],
  ])('with no space after a comma that is not text: %s', (declaration, written) => {
    expect(repeatsOf({ css: `#bar { ${declaration}; }` })).toBe(`${ID}{${written}}`);
  });

  test("and our own rules go below the page's weakest layer", () => {
    expect(plan({ css: '@layer theme, base; @layer theme.reset {}' }).css).toMatch(
      /^@layer theme\.reset\.midday\{/,
    );
  });
});

describe('what is written', () => {
  const elementsOf = (html) => treeOf(parse(html).childNodes);
  const valuesOf = (html, name) =>
    elementsOf(html).flatMap(({ attrs }) =>
      attrs.filter((each) => each.name === name).map(({ value }) => value),
    );

  test('has a copy for each run, and no id, name or handler twice', () => {
    const { html } = plan(
      inHeader('<button id="go" name="go" onclick="go()" x-data data-bs-toggle="menu"></button>'),
      { compile: true },
    );
    expect(valuesOf(html, 'data-midday-variant')).toEqual(['dark', 'default', 'dark', 'default']);
    expect(valuesOf(html, 'id')).toEqual(['bar', 'go', 'a']);
    for (const name of ['name', 'onclick', 'x-data', 'data-bs-toggle'])
      expect(valuesOf(html, name), name).toHaveLength(1);
    expect(html).toMatch(
      /<div data-midday-windows[^>]* hidden inert aria-hidden="true" data-nosnippet/,
    );
  });

  test('gives each copy its theme', () => {
    const { html } = plan({
      body: HEADER.replace('id=', 'class="own" data-midday-theme="class" id=') + MAIN,
    });
    expect(valuesOf(html, 'class').filter((each) => each !== 'link')).toEqual([
      'dark own',
      'own',
      'dark own',
      'own',
    ]);
  });

  test('loads one script, which holds up nothing, and keeps the full runtime in a template', () => {
    const { html, files } = plan({});
    expect(valuesOf(html, 'src')).toHaveLength(1);
    expect(html).toMatch(
      /<template data-midday-fallback><script [^>]*midday-full-\w+\.js"><\/script><\/template><script data-midday-script async /,
    );
    expect(Object.keys(files)).toHaveLength(2);
  });

  test('is left alone the second time, with the same manifest and no warning', () => {
    const first = transformHtml(pageOf(inHeader('<b data-midday-only="dark"></b>')));
    expect(first.html).toContain('data-midday-manifest');
    expect(transformHtml(first.html)).toEqual(first);
  });

  test("keeps authors' names and ids as text", () => {
    const piece = fc.oneof(
      fc.constantFrom(
        '"',
        "'",
        '\\',
        '</style>',
        '</script>',
        '<!--',
        ']',
        '*/',
        ';',
        'é',
        '😀',
        '__proto__',
      ),
      fc.stringMatching(/^[a-z\d]+$/),
    );
    const name = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
    const attribute = (text) => text.replace(/[&"]/g, (each) => `&#${each.charCodeAt(0)};`);
    const identifier = (text) =>
      [...text].map((each) => `\\${each.codePointAt(0).toString(16)} `).join('');
    const property = fc.property(name, name, name, (variant, inHeader, ofSection) => {
      const [own, target] = [`h${inHeader}`, `s${ofSection}`];
      const { html, css, kind } = plan({
        css: `#${identifier(own)}{ color: red }`,
        body: `<header data-midday-element><a id="${attribute(own)}" href="#${encodeURIComponent(target)}">a</a></header>
          <p id="${attribute(own)}-bar" style="position:fixed"></p><p id="${attribute(target)}" data-midday-section="${attribute(variant)}"></p>`,
      });
      expect(kind).toEqual({ isCompiled: true });
      expect(css).toMatch(/^[ -~]*$/);
      expect(postcss.parse(css).nodes.map(({ type }) => type)).toEqual(['atrule', 'rule']);
      expect(elementsOf(html).filter(({ tagName }) => /script|style/.test(tagName))).toHaveLength(
        4,
      );
      expect(valuesOf(html, 'data-midday-variant').slice(1)).toEqual([
        'default',
        variant,
        'default',
      ]);
      expect(valuesOf(html, 'data-midday-id')).toEqual([own, own, own]);
      expect(JSON.parse(/application\/json">(.*?)<\/script>/.exec(html)[1]).sections).toEqual([
        target,
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.each([
  ['panes', 'main { height: 100vh; overflow: auto }'],
  ['moving', 'section { position: sticky }'],
  ['glass', 'header { backdrop-filter: blur(4px) }'],
  ['animations', '.link { animation: pulse 1s infinite }'],
  ['has', 'body:has([data-midday-variant=dark]) { color: red }'],
])('the part %s joins the first script of a page with the rule %s', (part, css) => {
  const fetched = (markup) =>
    plan(markup, { compile: false }).scripts[0].beside.map(
      ({ fileName }) => fileName.split('-')[2],
    );
  expect(fetched({})).toContain(part);
  expect(fetched({ css })).not.toContain(part);
});

test.each([
  ['overflow-x: auto', true],
  ['overflow: var(--set-by-a-script)', true],
  ['overflow: clip', false],
])('whether the script watches a box in the header with %s for scrolls: %s', (rule, isWatched) => {
  const { code } = plan({ css: `.link { ${rule} }` }).scripts[0];
  expect(/addEventListener\(.scroll.,/.test(code)).toBe(isWatched);
});
