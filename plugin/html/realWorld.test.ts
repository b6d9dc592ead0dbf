import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { find, valueOf } from '../scan/markup.ts';
import { textOf } from '../scan/text.ts';
import { escapeHtml } from './escape.ts';
import { transformHtml } from './index.ts';

const BODY = `<header data-midday-element="top"><a href="#a">A</a></header>
<section id="a" data-midday-section="dark"><h2>One</h2><p>Text</p></section>`;
const TIDY = `<!doctype html>\n<html><head><title>T</title></head>\n<body>\n${BODY}\n</body></html>\n`;

const treeOf = (html) => parse(html.replace(/^\uFEFF/, '')).childNodes;
const withAttribute = (tree, name) =>
  find(
    tree,
    (element) => element.namespaceURI.endsWith('xhtml') && valueOf(element, name) !== undefined,
  );

/** What a browser would make of the result. */
function outcomeOf(source) {
  const { html, manifest, diagnostics } = transformHtml(source, { compile: false });
  const tree = treeOf(html);
  const header = withAttribute(tree, 'data-midday-element');
  return {
    manifest,
    diagnostics,
    variant: valueOf(header, 'data-midday-variant'),
    script: withAttribute(tree, 'data-midday-script')?.childNodes[0].value,
    isInHeader: !!withAttribute([header], 'data-midday-script'),
  };
}

function isSubsequence(part, whole) {
  let index = 0;
  for (let at = 0; at < whole.length; at++) if (whole[at] === part[index]) index++;
  return index === part.length;
}

test.each(
  Object.entries({
    'upper case': TIDY.replace(/<\/?\w+| [\w-]+=/g, (name) => name.toUpperCase()),
    unquoted: TIDY.replaceAll('"', ''),
    minified: TIDY.replaceAll('\n', '').replaceAll('" ', '"'),
    'no head or body': BODY,
    'no closing body': TIDY.replace('</body>', ''),
    'no opening body': TIDY.replace('<body>', ''),
    'unclosed tags': TIDY.replace('</p></section>', '<b>'),
    'a closing body in a comment and a script': `${TIDY.replace('<header', '<!-- </body> --><script>"</body>"</script>$&')}<!-- </body> -->`,
    'only a closing body in a comment': `${BODY}<!-- </body>`,
    CRLF: TIDY.replaceAll('\n', '\r\n'),
    'a byte-order mark': `\uFEFF${TIDY}`,
    'an unclosed textarea': `${BODY}<textarea></body>`,
    'an unclosed svg': `<body>${BODY}<svg><path></body>`,
    'an unclosed template': `${BODY}<template><p>`,
    'an unclosed table': `${BODY}<table><tr>`,
    'an end in mid-tag': `${BODY}<a title="x>`,
    plaintext: `${BODY}<plaintext>`,
  }),
)('a page with %s gives the same result', (_, source) => {
  const expected = outcomeOf(TIDY);
  expect(expected).toMatchObject({
    variant: 'dark',
    isInHeader: false,
    script: expect.any(String),
  });
  expect(outcomeOf(source)).toEqual(expected);
});

test.each([
  ['<div>', '</body>'],
  ['<div><section><p>Text', '</body></html>'],
  ['<div><b>', '</body><script>count()</script>'],
  ['<table><tr><td>', '</body>'],
  ['<form><div>', ''],
])('what we add after an unclosed %s is in <body> itself', (open, end) => {
  const style = '<style>header { position: fixed; inset: 0 0 auto }</style>';
  const { html } = transformHtml(`<!doctype html>${style}<body>${BODY}${open}${end}`);
  // On a page with a script, the windows wait in a <noscript>.
  const windows = end.includes('<script') ? 'data-midday-generated' : 'data-midday-windows';
  for (const name of [windows, 'data-midday-manifest', 'data-midday-script'])
    expect(withAttribute(treeOf(html), name).parentNode.tagName).toBe('body');
});

test.each([
  ['a part of a page', `${BODY}<div>`],
  ['a template', `<body>${BODY}{% if a %}<div>{% else %}<div>{% endif %}</body>`],
  ['a page that goes on after </body>', `<body>${BODY}<div></body><p>More`],
])('no element is closed in %s', (_, source) => {
  expect(
    transformHtml(source, { compile: false }).html.replace(/<script.*<\/script>/s, ''),
  ).not.toContain('</div>');
});

const piece = fc.constantFrom(
  ...`<header data-midday-element>|</header>|<nav data-midday-toc>|</nav>|<NAV DATA-MIDDAY-SPY>|<section id=a data-midday-section=dark>|</section>|<h2>Ü|</h2>|<h3 id="">x</h3>|<a href="#a">|</a>|<div data-midday-progress>|<i data-midday-only=dark>|</head>|</div>|<p>|<b>|</b>|<table>|<td>|<select>|<svg>|</svg>|<math>|<template>|</template>|<textarea>|<script>|</script>|<noscript>|<title>|<!--|-->|<body>|</body>|</html>|<head>|<form>|<br/>|<img src="|"|<|text|\r\n|概|😀|\0|&`.split(
    '|',
  ),
);

test('for any tag soup, the result is the source plus insertions, a second run changes nothing, and the script is live', () => {
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), (pieces) => {
      const source = pieces.join('');
      const { html } = transformHtml(source);
      const bare = transformHtml(source, { script: false }).html;
      expect(isSubsequence(source, bare) && isSubsequence(source, html)).toBe(true);
      expect(transformHtml(html).html === html).toBe(true);
      expect(transformHtml(bare, { script: false }).html).toBe(bare);
      expect(!!withAttribute(treeOf(html), 'data-midday-script')).toBe(html !== source);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('ids, titles, variant names and options stay text', () => {
  const hostile = fc
    .array(
      fc.constantFrom(
        '"',
        "'",
        '</script>',
        '</template>',
        '<!--',
        '../',
        '&amp;',
        '<img>',
        '$&',
        '\\',
        '😀',
        'a',
      ),
      { minLength: 1 },
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(hostile, (text) => {
      const written = escapeHtml(text);
      const source = `<header data-midday-element title="${written}">${written}</header><nav data-midday-toc></nav>
        <section data-midday-section="${written}"><h2 id="${written}">${written}</h2></section>`;
      const { html, manifest } = transformHtml(source, { activeClass: text, nonce: text });
      const tree = treeOf(html);
      const link = withAttribute(tree, 'href');
      expect([
        manifest.sections[0].id,
        manifest.sections[0].title,
        valueOf(withAttribute(tree, 'data-midday-element'), 'data-midday-variant'),
        textOf(link),
        decodeURIComponent(valueOf(link, 'href').slice(1)),
        JSON.parse(withAttribute(tree, 'data-midday-settings').childNodes[0].value).activeClass,
        valueOf(withAttribute(tree, 'data-midday-script'), 'nonce'),
      ]).toEqual(Array(7).fill(text));
      expect(find(tree, ({ tagName }) => tagName === 'img')).toBeUndefined();
    }),
    { seed: 1, numRuns: 200 },
  );
});
