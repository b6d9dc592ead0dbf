import { afterAll, expect, test } from 'vitest';
import { folderWith, removeFolders } from '../../e2e/support/folders.js';
import { createProject } from '../components/project.ts';
import { transformHtml } from '../html/index.ts';

afterAll(removeFolders);

const built = (attributes: string, inner = '', first = '<p>Text</p>') =>
  transformHtml(`<!doctype html><body>\n<header ${attributes}>${inner}</header>${first}</body>`, {
    script: false,
  });
const variantsIn = ({ html }: { html: string }) =>
  [...html.matchAll(/data-midday-variant="(\w+)"/g)].map(([, name]) => name);

function projectWith(header: string) {
  const root = folderWith({
    'index.html': '<script type="module" src="/main.jsx"></script>',
    'main.jsx': `render(<>\n${header}<p>Text</p></>);`,
  });
  const project = createProject({
    root,
    inputs: ['index.html'],
    options: {},
    resolveImport: async () => undefined,
  });
  return { project, file: `${root}/main.jsx` };
}

test('an element starts in its light variant', () => {
  expect(variantsIn(built('data-midday-auto="day night"'))).toEqual(['day']);
});

test("a themed element starts in the site's own theme, and a named section wins", () => {
  const names = 'data-midday-auto="light dark"';
  expect(variantsIn(built(`${names} data-midday-theme="class"`))[0]).toBe('default');
  expect(variantsIn(built(names, '', '<p data-midday-section="lime">Text</p>'))[0]).toBe('lime');
});

test('data-midday-only knows the two names, and no others', () => {
  const only = (names: string) =>
    built('data-midday-auto="day night"', `<b data-midday-only="${names}"></b>`);
  expect(only('day night default').diagnostics).toEqual([]);
  expect(only('dark').diagnostics).toMatchObject([{ message: expect.stringContaining('"dark"') }]);
});

test.each(['light', 'a b c', 'dark dark', 'light,dark', 'false'])(
  '"%s" gets a warning with its place',
  async (value) => {
    const warning = {
      line: 2,
      column: 9,
      message: expect.stringContaining(`cannot use "${value}". Name two`),
    };
    expect(built(`data-midday-auto="${value}"`).diagnostics).toMatchObject([warning]);
    const { project } = projectWith(`<header data-midday-auto="${value}" />`);
    expect((await project.survey('index.html')).diagnostics).toMatchObject([warning]);
  },
);

test.each(['', '=""', '="true"', '=" light  dark "', '={names}', '={true}'])(
  'data-midday-auto%s gets none',
  async (value) => {
    const { project } = projectWith(`<header data-midday-auto${value} />`);
    expect((await project.survey('index.html')).diagnostics).toEqual([]);
  },
);

test.each([
  ['"day night"', ['day']],
  ['{names}', []],
])('a component with data-midday-auto=%s is known to start as %j', async (value, known) => {
  const { project, file } = projectWith(`<header data-midday-element data-midday-auto=${value} />`);
  expect([...(await project.knownVariantsIn(file)).values()]).toEqual(known);
});
