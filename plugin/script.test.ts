import bundles, { parts } from '#bundles';
import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { templateFeatures } from './components/instrumentTemplate.ts';
import type { Feature } from './features.ts';
import { planPage } from './html/planPage.ts';
import { scriptFor, scriptNamed } from './script.ts';

const SETS = Object.keys(bundles).map((set) => set.split('-') as Feature[]);
const RICH = parts.rich?.fileName;

const filesBeside = (body: string) =>
  planPage(`<body>${body}</body>`, { options: {} }).scripts[0]?.beside?.map(
    ({ fileName }) => fileName,
  );

test('every script parses with its parts in it, and can stand in a page or a template', () => {
  for (const features of SETS) {
    const { wholeCode, beside = [] } = scriptFor(features);
    expect(() => new Script(wholeCode)).not.toThrow();
    expect(wholeCode).not.toMatch(/<\/script|<!--|\{[{%#]|[^\n -~]/i);
    for (const { code } of beside) expect(wholeCode.includes(code)).toBe(true);
  }
});

test('a site gets only the parts that its script can ask for', () => {
  expect(filesBeside('<header data-midday-element></header>')).toContain(RICH);
  expect(filesBeside('<nav data-midday-spy></nav>')).not.toContain(RICH);
});

test.each([
  '<input>',
  '<p><my-logo></my-logo></p>',
  '<canvas></canvas>',
  '<svg><linearGradient /></svg>',
])('%s in a wiping element puts its part in the first script', (markup) => {
  expect(filesBeside(`<header data-midday-element>${markup}</header>`)).not.toContain(RICH);
  expect(filesBeside(`<header data-midday-element></header>${markup}`)).toContain(RICH);
});

test("a template's plain tags show the need for a part, and its components do not", () => {
  const featuresOf = (inner: string, after = '') =>
    templateFeatures(`<header class="a" data-midday-element>${inner}</header>${after}`, {});
  expect(featuresOf('<input />')).toContain('parts/rich');
  expect(featuresOf('<router-link /><Select />', '<input />')).not.toContain('parts/rich');
});

test('the dev server finds each script and part by the name of its file', () => {
  const plain = scriptFor(['auto', 'wipe']);
  const rich = scriptFor(['parts/rich', 'auto', 'wipe']);
  expect(rich.fileName).not.toBe(plain.fileName);
  for (const { fileName, code } of [plain, rich, ...(plain.beside ?? [])])
    expect(scriptNamed(fileName)?.code).toBe(code);
  expect(scriptNamed('midday-part-rich-00000000.js')).toBeUndefined();
});

test('a part that the runtime does not have is passed over', () => {
  expect(scriptFor(['parts/none', 'wipe'])).toEqual(scriptFor(['wipe']));
});
