import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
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
    stdout: '3 pages: 2 annotated, 2 changed, 2 section pages, 0 warnings\n',
  });
  const files = filesIn(folder);
  const script = Object.keys(files).find((name) => name.endsWith('.js'));
  expect(Object.keys(files)).toEqual([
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
  expect(midday(folder, '--routing', 'path').stdout).toBe(
    '3 pages: 2 annotated, 0 changed, 0 warnings\n',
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
  expect([status, stdout]).toEqual([1, '3 pages: 1 annotated, 1 changed, 0 warnings, 2 failed\n']);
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
