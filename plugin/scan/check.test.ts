import { afterAll, expect, test } from 'vitest';
import { folderWith, removeFolders } from '../../e2e/support/folders.js';
import { createProject } from '../components/project.ts';
import { parseCommand } from '../hosts/cliOptions.ts';
import { transformHtml } from '../html/index.ts';

afterAll(removeFolders);

const warningsFor = (markup) =>
  transformHtml(markup, { script: false }).diagnostics.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );

test.each([
  ['nav', 'data-midday-line="middle"', 'must be pixels or a share of the view'],
  ['nav', 'data-midday-line="50vh"', 'must be pixels or a share of the view'],
  ['nav', 'data-midday-line="120%"', 'must be pixels or a share of the view'],
  ['nav', 'data-midday-line', 'must be pixels or a share of the view'],
  ['nav', 'data-midday-mark-visible="on"', 'takes no value'],
  ['nav', 'data-midday-active-on', 'must be a CSS selector'],
  ['nav', 'data-midday-active-on="li["', 'must be a CSS selector'],
  ['div', 'data-midday-toc-skip="h3"', 'takes no value'],
  ['h2', 'data-midday-label=" "', 'is empty'],
  ['section', 'data-midday-label="Short"', 'works only on a heading'],
  ['body', 'data-midday-compile="false"', 'must be empty, "true" or "off"'],
  ['main', 'data-midday-compile', 'works only on <html> or <body>'],
  ['nav', 'data-midday-lien="50%"', 'Did you mean "data-midday-line"?'],
  ['nav', 'data-midday-markvisible', 'Did you mean "data-midday-mark-visible"?'],
  ['nav', 'data-midday-activeon="li"', 'Did you mean "data-midday-active-on"?'],
  ['h2', 'data-midday-tocskip', 'Did you mean "data-midday-toc-skip"?'],
  ['h2', 'data-midday-lable="Short"', 'Did you mean "data-midday-label"?'],
  ['body', 'data-midday-compiled', 'Did you mean "data-midday-compile"?'],
])('<%s %s> gets a warning at the attribute', (tag, attribute, problem) => {
  const [warning, ...others] = warningsFor(`<${tag}\n  ${attribute}></${tag}>`);
  expect(warning).toMatch(/^2:3 /);
  expect(warning).toContain(problem);
  expect(others).toEqual([]);
});

test.each([
  '<nav data-midday-line="50%" data-midday-mark-visible data-midday-active-on="li, .item">',
  '<nav data-midday-line="120px" data-midday-mark-visible="false">',
  '<nav data-midday-line="0">',
  '<h2 data-midday-label="Short" data-midday-toc-skip="true">',
  '<html data-midday-compile>',
  '<html data-midday-compile="true">',
  '<body data-midday-compile="off">',
])('%s gets none', (markup) => {
  expect(warningsFor(markup)).toEqual([]);
});

test('components get the same warnings, but none for an expression', async () => {
  const root = folderWith({
    'index.html': '<script type="module" src="/main.jsx"></script>',
    'main.jsx': `import './Nav.vue'; import './Title.svelte';
render(<nav data-midday-spy data-midday-line="half" data-midday-active-on={item}><Title data-midday-label="A" /></nav>);`,
    'Nav.vue': '<template><nav data-midday-spy data-midday-active-on="" /></template>',
    'Title.svelte': '<h2 data-midday-label="" data-midday-toc-skip={isMinor}>Title</h2>',
  });
  const resolveImport = async (source, importer) => new URL(source, `file://${importer}`).pathname;
  const project = createProject({ root, inputs: ['index.html'], options: {}, resolveImport });
  const { diagnostics } = await project.survey('index.html');
  expect(
    diagnostics.map(({ file, line, column }) => `${file.split('/').at(-1)}:${line}:${column}`),
  ).toEqual(['main.jsx:2:29', 'Nav.vue:1:32', 'Title.svelte:1:5']);
});

test('the command takes the line, and refuses a bad one', () => {
  expect(parseCommand(['site', '--line', '50%']).options.line).toBe('50%');
  expect(() => parseCommand(['site', '--line', 'middle'])).toThrow('option "line" must be');
});
