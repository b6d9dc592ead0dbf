import { readFileSync } from 'node:fs';
import { parse } from 'parse5';
import { describe, expect, test, vi } from 'vitest';
import { sheetReader } from '../css/pageStyles.ts';
import { transformHtml } from '../html/index.ts';
import { applyInsertions } from '../html/insertions.ts';
import { planPage } from '../html/planPage.ts';
import { treeOf } from './page.ts';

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
    readScript: (path) => sheets[path],
    scriptUrl({ fileName, code }) {
      files[fileName] = code;
      return `/assets/${fileName}`;
    },
  });
  const html = applyInsertions(source, result.insertions);
  return { ...result, html, files };
}

const reasonOf = (...parts) => plan(...parts).kind.reasons[0]?.kind ?? 'compiled';
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const inHeader = (content) => ({ body: HEADER.replace('</header>', `${content}$&`) + MAIN });
const wrapped = (css) => ({ css, body: `<div class="wrap">${HEADER}</div>${MAIN}` });

const SCRIPT = '<script>1</script>';
const script = (src) => ({ after: `<script src="${src}"></script>` });

describe('which pages are compiled', () => {
  test.each([
    ['a plain page', {}],
    ['a script', script('menu.js')],
    ['a handler', { after: '<p onclick="go()"></p>' }],
    ['a script that only works with a router', { after: `<script>on('turbo:load')</script>` }],
    ['a sheet on a CDN', { head: link('https://cdn.example/site.css') }],
    ['a sheet that is missing', { head: link('missing.css') }],
    ['a sticky header', { css: 'header { position: sticky }' }],
    ['a header that no rule of the site fixes', { css: 'header { position: static }' }],
    ['a checkbox in the header', inHeader('<input type="checkbox"><nav></nav>')],
    ['a choice of language', inHeader('<select><option>en</option></select>')],
    ['a form in the header', inHeader('<form><input><button></button></form>')],
    ['a script in the header', inHeader(SCRIPT)],
    ['a dot that pulses', { css: '.link::after { animation: spin 1s infinite }' }],
    [
      'a logo with a gradient',
      inHeader('<svg><linearGradient id="g"><stop stop-color="red"/></linearGradient></svg>'),
    ],
    ['a box around the header', wrapped('.wrap { position: relative; z-index: 1; opacity: .9 }')],
    ['a wrapper that only hides its overflow', { css: 'main { overflow-x: hidden }' }],
    [
      'a body whose height comes to nothing',
      { css: 'html, body { overflow-x: hidden } body { height: 100% }' },
    ],
    ['braces in the header', inHeader('<b>{ Studio }</b>')],
    ['a negative margin', { css: 'section { margin: -300px 0 0 }' }],
    ['a layer', { css: 'section { transform: translateZ(0) }' }],
    ['a section that is revealed', { css: 'section { opacity: 0; translate: 0 24px }' }],
    ['a reset for :target', { css: ':target { scroll-margin-block: 5ex }' }],
    ['a link to nothing', { ...inHeader('<a href="#late">x</a>'), after: SCRIPT }],
    [
      'a link to a drawer',
      { ...inHeader('<a href="#menu">x</a>'), after: '<p id="menu" style="position:fixed"></p>' },
    ],
    [
      'a hazard that a stronger rule undoes',
      { css: 'section { position: sticky } #a { position: static }' },
    ],
    ['a hazard in print alone', { css: '@media print { section { position: absolute } }' }],
    ['a typo that browsers ignore', { css: '#bar a: hover { color: red }' }],
  ])('a page with %s is', (_, markup) => {
    expect(plan(markup).kind).toMatchObject({ isCompiled: true, reasons: [] });
  });

  const MANY = '<p data-midday-section="dark"></p>';
  const gradient = (stop) =>
    inHeader(`<svg><linearGradient><stop ${stop}/></linearGradient></svg>`);
  const DECLINED = [
    ['feature', 'finds its variants', { body: HEADER.replace('element', 'auto') + MAIN }],
    ['feature', 'shaped', { after: '<p data-midday-section="dark" data-midday-shape></p>' }],
    ['feature', 'a path', { root: 'data-midday-routing="path"' }],
    ['feature', 'your own making', inHeader('<p data-midday-variant="dark"></p>')],
    ['app', 'hydrated', { after: '<script>__sveltekit_1 = {}</script>' }],
    ['app', 'by a server', { after: '<p>{% include "more" %}</p>' }],
    ['app', '<template>', { after: '<template><p data-midday-section="dark"></p></template>' }],
    ['script', 'router', script('https://cdn.example/swup@4')],
    ['script', 'router', { head: '<meta name="astro-view-transitions-enabled" content="true">' }],
    ['script', 'router', { root: 'hx-boost="true"' }],
    ['script', 'scrolling', script('/js/lenis.min.js')],
    ['script', 'scrolling', { after: '<script>new LocomotiveScroll()</script>' }],
    ['script', "midday's runtime", script('/midday.global.js')],
    [
      'script',
      "midday's runtime",
      {
        after: `<script type="module">import { midday } from 'vite-plugin-midday/runtime'</script>`,
      },
    ],
    ['markup', '<canvas>', inHeader('<canvas></canvas>')],
    ['markup', '<animate>', inHeader('<svg><animate attributeName="opacity"/></svg>')],
    ['markup', '<my-menu>', inHeader('<my-menu></my-menu>')],
    ['markup', 'wipes too', inHeader('<b data-midday-element></b>')],
    ['markup', 'holds a section', inHeader(MANY)],
    ['markup', 'gradient', gradient('stop-color="currentColor"')],
    ['markup', 'gradient', { ...gradient(''), css: 'header stop { stop-color: currentColor }' }],
    ['markup', '<base>', { head: '<base href="/other/">' }],
    ['markup', 'doctype', pageOf().replace('<!doctype html>', '')],
    ['layout', 'in place of the window', { css: 'main { height: 100vh; overflow: auto }' }],
    [
      'layout',
      'in place of the window',
      { css: 'html, body { height: 100%; overflow-x: hidden }' },
    ],
    [
      'layout',
      'in place of the window',
      { css: 'html, body { overflow: auto } body { height: 100vh }' },
    ],
    ['layout', 'sticky', { css: '@media (width < 600px) { section { position: sticky } }' }],
    ['layout', 'var(--how)', { css: 'main { --how: sticky } section { position: var(--how) }' }],
    ['layout', 'snaps', { css: 'html { scroll-snap-type: y mandatory }' }],
    ['layout', 'zoomed', { css: 'body { zoom: 1.1 }' }],
    ['layout', 'view transitions', { css: 'header { view-transition-name: bar }' }],
    ['layout', 'in the view', wrapped('header { position: static } .wrap { position: sticky }')],
    ['rule', ':target', { css: 'main:has(section:target) { color: red }' }],
    ['size', 'copies, and the limit is 100', { after: MANY.repeat(50) }],
    [
      'size',
      'sections, and the limit is 200',
      { body: `${HEADER}<main data-midday-section="dark">${MANY.repeat(200)}</main>` },
    ],
    [
      'size',
      'spied links',
      { after: `<nav data-midday-spy>${'<a href="#a">a</a>'.repeat(200)}</nav>` },
    ],
    ['size', 'elements in all', inHeader('<i></i>'.repeat(1000))],
    ['size', 'nest', { css: `${'a, b { '.repeat(20)}color: red${' }'.repeat(20)}` }],
  ];

  test.each(DECLINED)(
    'for a reason of the kind "%s" that says "%s", page %# is not',
    (kind, words, markup) => {
      const { kind: verdict, html } = plan(markup);
      expect(verdict.reasons).toContainEqual(
        expect.objectContaining({
          kind,
          message: expect.stringContaining(words),
          fix: expect.stringMatching(/\.$/),
        }),
      );
      expect(html).not.toMatch(/data-midday-(manifest|windows|anchor)/);
    },
  );

  test('the reference explains every kind of reason', () => {
    const manual = readFileSync('docs/reference.md', 'utf8');
    for (const kind of [...DECLINED.map(([each]) => each), 'links', 'off', 'fault'])
      expect(manual).toContain(`\`${kind}\``);
  });

  test('all of its reasons are given, each once, with the element and the rule', () => {
    const { reasons } = plan({
      ...inHeader('<video class="logo big"></video>'),
      css: 'main > section { position: sticky } html { scroll-snap-type: y }',
    }).kind;
    expect(reasons.map(({ message }) => message)).toEqual([
      '<html> snaps as it scrolls: it has "scroll-snap-type: y" from the rule for "html".',
      '<header id="bar"> holds <video class="logo big">.',
      '<section id="a"> does not scroll with the page: it has "position: sticky" from the rule for "main > section".',
    ]);
  });

  test('a library is known by its code, also in a file that a script imports', () => {
    const files = {
      'js/main.js': 'import{a}from"./vendor.js";',
      'js/vendor.js': 'import"./main.js";root.classList.add("lenis-scrolling")',
    };
    expect(reasonOf(script('/js/main.js'), {}, files)).toBe('script');
    expect(reasonOf(script('/js/main.js'), {}, { ...files, 'js/vendor.js': '' })).toBe('compiled');
  });

  test('the attribute wins over the option', () => {
    expect(reasonOf({ root: 'data-midday-compile="off"' }, { compile: true })).toBe('off');
    expect(reasonOf(pageOf().replace('<body', '$& data-midday-compile="off"'))).toBe('off');
    expect(reasonOf({}, { compile: false })).toBe('off');
    expect(reasonOf({ root: 'data-midday-compile' }, { compile: false })).toBe('compiled');
  });

  test('a reason has its place, in the page or in a sheet that is imported', () => {
    const reasonIn = (...parts) => plan(...parts).kind.reasons[0];
    expect(reasonIn({ css: '\n  section { position: sticky }' })).toMatchObject({
      line: 3,
      column: 3,
    });
    const sheets = {
      'css/a.css': '@import url(more/b.css) screen;',
      'css/more/b.css': '\n#a{position:sticky}',
    };
    expect(reasonIn({ head: link('../css/a.css') }, {}, sheets)).toMatchObject({
      file: 'css/more/b.css',
      line: 2,
    });
  });

  test('an error in the compiler gives the full runtime and a warning, and with compile: false it does not run', () => {
    const readSheet = vi.fn(() => {
      throw new Error('Broken');
    });
    const planWith = (options) => planPage(pageOf({ head: link('a.css') }), { options, readSheet });
    const off = planWith({ compile: false });
    expect(readSheet).not.toHaveBeenCalled();
    const { kind, scripts } = planWith({});
    expect(kind.reasons).toMatchObject([
      { kind: 'fault', line: 1, message: expect.stringContaining('Broken') },
    ]);
    expect(scripts).toEqual(off.scripts);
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
    expect(reasonOf({ head: link(href) }, { base }, { 'a.css': 'body { zoom: 2 }' })).toBe(
      'layout',
    );
  });
});

describe('what a compiled page gets', () => {
  const elementsOf = (html) => treeOf(parse(html).childNodes);
  const manifestOf = (...parts) =>
    JSON.parse(/manifest[^>]*>(.*?)<\/script>/.exec(plan(...parts).html)[1]);

  test('is one script, which holds up nothing, and the full runtime in a template', () => {
    const { html, files } = plan({});
    expect(
      elementsOf(html).filter(({ attrs }) => attrs.some(({ name }) => name === 'src')),
    ).toHaveLength(1);
    expect(html).toMatch(
      /<template data-midday-fallback><script [^>]*midday-full-\w+\.js"><\/script><\/template><script data-midday-script async /,
    );
    expect(Object.keys(files)).toHaveLength(2);
  });

  const SMOOTH = 'html { scroll-behavior: smooth }';
  test.each([
    ['async', { css: SMOOTH }],
    ['async', { after: SCRIPT }],
    ['defer', { css: SMOOTH, after: SCRIPT }],
    ['defer', { css: 'html.ready { scroll-behavior: smooth }', after: SCRIPT }],
    ['defer', { head: link('https://cdn.example/a.css'), after: SCRIPT }],
  ])('has that script "%s" with %j', (timing, markup) => {
    expect(plan(markup).html).toContain(`</template><script data-midday-script ${timing} `);
  });

  test('is left alone the second time, with the same manifest and no warning', () => {
    const first = transformHtml(pageOf(inHeader('<b data-midday-only="dark"></b>')));
    expect(first.html).toContain('data-midday-manifest');
    expect(transformHtml(first.html)).toEqual(first);
  });

  test('keeps in its copies the attributes that a rule names, and none that only a script reads', () => {
    const keeps = (markup, name) => RegExp(manifestOf(markup).kept, 'i').test(name);
    const css =
      '[data-open] { color: red } a::after { content: attr(data-count) } [onclick] { color: red }';
    const names =
      'data-open data-opened data-count data-uk-sticky viewBox stroke-width onclick id accesskey'.split(
        ' ',
      );
    expect(names.filter((name) => keeps({ css }, name))).toEqual([
      'data-open',
      'data-count',
      'viewBox',
      'stroke-width',
    ]);
    const unread = { head: link('https://cdn.example/a.css') };
    expect(['data-bs-theme', 'data-uk-sticky'].map((name) => keeps(unread, name))).toEqual([
      true,
      false,
    ]);
  });

  test("has our rules below the page's weakest layer", () => {
    expect(manifestOf({ css: '@layer theme, base; @layer theme.reset {}' }).css).toMatch(
      /^@layer theme\.reset\.midday\{/,
    );
  });

  test.each([
    ['section { margin-top: -1px }', false],
    ['main { margin-top: -80px }', false],
    ['section { margin-top: calc(var(--spacing) * -8) }', true],
    ['section { translate: 0 -9px }', true],
    ['section { transform: translateY(40px) }', true],
    ['section { transform: translate3d(0, 0, 0) }', false],
  ])('has the code for sections that overlap, with %s: %s', (css, isThere) => {
    expect(plan({ css }).scripts[0].code !== plan({}).scripts[0].code).toBe(isThere);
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
    plan({ ...markup, head: '<base href="/">' }).scripts[0].beside.map(
      ({ fileName }) => fileName.split('-')[2],
    );
  expect(fetched({})).toContain(part);
  expect(fetched({ css })).not.toContain(part);
});
