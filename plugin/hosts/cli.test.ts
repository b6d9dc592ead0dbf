import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { filesIn, folderWith, removeFolders } from '../../e2e/support/folders.js';

afterAll(removeFolders);

const pageWith = (...ids) =>
  `<header data-midday-element>${ids.map((id) => `<a href="#${id}">x</a>`).join('')}</header>\n${ids.map((id) => `<p id="${id}">`).join('')}`;
const PAGE = pageWith('about');

function midday(...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', 'dist/plugin/hosts/cli.js', ...args],
    { encoding: 'utf8' },
  );
  return { status, stdout, stderr };
}

test('rewrites a site in place, and changes nothing on a second run', () => {
  const folder = folderWith({
    'index.html': PAGE,
    'a b/deep/page.HTM': PAGE,
    'plain.html': '<p>data-midday-spy',
  });
  chmodSync(join(folder, 'index.html'), 0o640);
  expect(midday(folder, '--routing', 'path')).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /^3 pages: 2 annotated, 2 changed, 2 section pages, 0 warnings\nCompiled 0 of 2 annotated pages\. .*\n$/,
    ),
  });
  const files = filesIn(folder);
  const script = Object.keys(files).find((name) => name.endsWith('.js'));
  expect(Object.keys(files).filter((name) => !name.startsWith('midday-part-'))).toEqual([
    'a b/deep/page.HTM',
    'a b/deep/page/about/index.html',
    'about/index.html',
    'index.html',
    script,
    'plain.html',
  ]);
  expect(files['a b/deep/page.HTM']).toContain(`src="../../${script}"`);
  expect(files['plain.html']).toBe('<p>data-midday-spy');
  expect(statSync(join(folder, 'index.html')).mode & 0o777).toBe(0o640);
  expect(midday(folder, '--routing', 'path').stdout).toMatch(
    /^3 pages: 2 annotated, 0 changed, 0 warnings\n/,
  );
  expect(filesIn(folder)).toEqual(files);
});

test("takes the plugin's options as flags", () => {
  const folder = folderWith({ 'index.html': PAGE });
  midday(
    folder,
    ...'--base /sub/ --offset 64 --active-class on --behavior instant --routing off --session-key k --nonce n'.split(
      ' ',
    ),
  );
  const page = filesIn(folder)['index.html'];
  expect(JSON.parse(/>(\{.*\})</.exec(page)[1])).toEqual({
    offset: 64,
    activeClass: 'on',
    behavior: 'instant',
    routing: false,
    restoration: { sessionKey: 'k' },
  });
  expect(page).toMatch(/src="\/sub\/midday-\w+\.js" nonce="n"/);
});

test('--check only reports, and fails on warnings', () => {
  const files = { 'index.html': `${PAGE}\n<a href="#abut">` };
  const folder = folderWith(files);
  expect(midday(folder, '--check')).toMatchObject({
    status: 1,
    stderr:
      'warning: index.html:3:4  Link "#abut" matches no id on this page. Did you mean "#about"?\n',
  });
  expect(filesIn(folder)).toEqual(files);
  expect([
    midday(folderWith({ 'index.html': PAGE }), '--check').status,
    midday(folder).status,
  ]).toEqual([0, 0]);
});

test('pages past a limit are named and left as they were, in a small heap, and the rest are done', () => {
  const bad = {
    'deep.html': PAGE + '<div>'.repeat(300_000),
    'huge.html': PAGE + '<p>x'.repeat(9_000_000),
  };
  const folder = folderWith({ ...bad, 'index.html': PAGE });
  const { status, stdout, stderr } = midday(folder);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /^3 pages: 1 annotated, 1 changed, 0 warnings, 2 failed\nCompiled 0 of 1 /,
    ),
  ]);
  expect(stderr).toMatch(
    /^error: deep\.html:2:\d+ .*2,000 deep.*\nerror: huge\.html .*limit is 32 MB/,
  );
  const files = filesIn(folder);
  expect(Object.keys(bad).every((name) => files[name] === bad[name])).toBe(true);
  expect(files['index.html']).toContain('data-midday-script');
});

test.each([
  ['about', { 'about/index.html': 'real' }, 'would overwrite or hide about/index.html'],
  ['about', { 'about.html': 'real' }, 'would overwrite or hide about.html'],
  ['robots.txt', { 'robots.txt': 'real' }, 'would overwrite or hide robots.txt'],
  ['../out', {}, "would leave its page's folder"],
  ['..', {}, "would leave its page's folder"],
  ['a\\b', {}, "would leave its page's folder"],
  ['index.html', {}, 'would be taken for a real page'],
])(
  'in path mode, section "%s" beside %j is an error, and nothing is written',
  (id, others, problem) => {
    const files = { 'index.html': pageWith('fine', id), ...others };
    const folder = folderWith(files);
    const { status, stderr } = midday(folder, '--routing=path');
    expect(status).toBe(1);
    expect(stderr).toContain(
      `index.html:2:17  In path mode, the page for section ${JSON.stringify(id)} ${problem}`,
    );
    expect(filesIn(folder)).toEqual(files);
  },
);

test('nothing is written through a link that leads out of the site', () => {
  const outside = folderWith({ 'page.html': PAGE });
  const folder = folderWith({ 'index.html': PAGE });
  symlinkSync(outside, join(folder, 'about'));
  expect(midday(folder, '--routing=path').stderr).toContain('would overwrite or hide about');
  expect(filesIn(outside)).toEqual({ 'page.html': PAGE });
});

test.each([
  ['docs.html', PAGE, 'would overwrite or hide docs'],
  ['index.html', `<base href="/docs/">${pageWith()}`, ''],
  ['index.html', `<base href="docs/">${pageWith()}`, ''],
])('nor through a linked folder further up, for %s: %s', (file, page, problem) => {
  const outside = folderWith();
  const folder = folderWith({ [file]: page });
  symlinkSync(outside, join(folder, 'docs'));
  const { status, stderr } = midday(folder, '--routing=path');
  expect([status, stderr]).toEqual([problem ? 1 : 0, expect.stringContaining(problem)]);
  expect(filesIn(outside)).toEqual({});
});

test.each([
  [1500, 0, '1,500 section pages'],
  [300, 2 ** 20, '300 section pages'],
])(
  'path mode refuses %i sections with %i more bytes before it writes',
  (count, padding, message) => {
    const ids = Array.from({ length: count }, (_, index) => `s${index}`);
    const files = { 'index.html': pageWith(...ids) + ' '.repeat(padding) };
    const folder = folderWith(files);
    const { status, stderr } = midday(folder, '--routing=path');
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(stderr).toContain('the limit is 1,000 pages or 256 MB');
    expect(filesIn(folder)).toEqual(files);
  },
);

test('a page too long for a string is refused by its size, and is never taken for a section page', () => {
  const folder = folderWith({ 'huge.html': PAGE, 'index.html': PAGE, 'about/index.html': 'real' });
  for (const file of ['huge.html', 'about/index.html'])
    truncateSync(join(folder, file), 600 * 2 ** 20);
  expect(midday(folder, '--routing=path').stderr).toMatch(
    /^error: huge\.html {2}The page is 600\.0 MB, and the limit is 32 MB.*\nerror: index\.html.*overwrite or hide about\/index\.html.*\n$/,
  );
});

test('a compressed copy is warned of until it is made anew', () => {
  const folder = folderWith({
    'index.html': PAGE,
    'index.html.gz': gzipSync(PAGE),
    'index.html.br': brotliCompressSync(PAGE),
    'plain.html': 'a',
    'plain.html.gz': gzipSync('b'),
  });
  const named = () => midday(folder).stderr.match(/(?<=warning: )\S+/g);
  expect(named()).toEqual(['index.html.gz', 'index.html.br']);
  writeFileSync(join(folder, 'index.html.gz'), gzipSync(readFileSync(join(folder, 'index.html'))));
  expect(named()).toEqual(['index.html.br']);
});

test('annotated pages that it does not rewrite are named', () => {
  const skipped = {
    'a.php': '<header class="<?= $a->b ?>" data-midday-element>',
    'b.xhtml': PAGE,
    'c/about': PAGE,
    'd.html.erb': PAGE,
  };
  const folder = folderWith({ ...skipped, 'app.js': PAGE, 'plain.php': '<p>data-midday-spy' });
  symlinkSync(join(folderWith({ 'page.html': PAGE }), 'page.html'), join(folder, 'e.html'));
  const { status, stderr } = midday(folder, '--check');
  expect(stderr.match(/(?<=warning: )\S+/g)).toEqual([...Object.keys(skipped), 'e.html']);
  expect(status).toBe(1);
});

test('Ctrl-C stops it between pages, and what a killed run left is cleared away', async () => {
  const pages = Array.from({ length: 1000 }, (_, index) => [
    `${index}.html`,
    `${PAGE}<a href="#no">`,
  ]);
  const folder = folderWith({ ...Object.fromEntries(pages), 'a/.midday-1.tmp': 'half a page' });
  const child = spawn(process.execPath, ['dist/plugin/hosts/cli.js', folder]);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  await once(child, 'exit');
  const files = Object.entries(filesIn(folder));
  expect(files.filter(([name]) => !/\.(html|js)$/.test(name))).toEqual([]);
  expect(midday(folder).stdout).toMatch(/^1000 pages: 1000 annotated/);
});

test('shows progress on a large site', () => {
  const folder = folderWith(
    Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}.html`, PAGE])),
  );
  expect(midday(folder).stderr).toMatch(/^30\/300 pages\n[^]*\n300\/300 pages\n$/);
});

test('has help and a version, and explains a wrong call', () => {
  expect(midday('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--check') });
  expect(midday('--version').stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
  for (const [args, message] of [
    [[], 'Give one folder'],
    [['none'], '"none" is not a folder'],
    [['x', '--offset=a'], '--offset must be a number'],
    [['x', '--fast'], "'--fast'"],
  ]) {
    expect(midday(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});
