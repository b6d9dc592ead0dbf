// The package as a user gets it, in folders outside this repository.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { folderWith } from './folders.js';
import { REPOSITORY } from './server.js';
import { expect } from './test.js';

export const NAME = 'vite-plugin-midday';
const installed = (name) =>
  JSON.parse(readFileSync(join(REPOSITORY, 'node_modules', name, 'package.json'), 'utf8')).version;
// npm hands its own settings down to scripts, such as this repository as the prefix.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name),
  ),
);
export const exec = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).then(({ stdout }) => stdout);

/** A repository with one commit of this working tree, which a checkout need not have. */
export async function snapshot() {
  const folder = folderWith();
  const skipped = /[/\\](node_modules|dist|tmp|test-results|\.git)$/;
  cpSync(REPOSITORY, folder, {
    recursive: true,
    filter: (path) => !skipped.test(path.slice(REPOSITORY.length - 1)),
  });
  await exec(folder, 'git', 'init', '-q');
  await exec(folder, 'git', 'add', '-A');
  await exec(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Snapshot',
  );
  return folder;
}

/** Packs what is built. The install from a git URL is the test that `prepare` builds it. */
export async function pack() {
  const folder = folderWith();
  await exec(REPOSITORY, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

export async function projectWith(source) {
  const root = folderWith({
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import midday from '${NAME}';\nexport default { plugins: [midday()] };`,
    'index.html': readFileSync(join(REPOSITORY, 'fixtures/html/index.html'), 'utf8').replace(
      /<img[^>]*>/,
      '',
    ),
    'site.css': readFileSync(join(REPOSITORY, 'fixtures/shared/site.css')),
  });
  await exec(
    root,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    `vite@${installed('vite')}`,
    source,
  );
  await exec(root, 'npx', 'vite', 'build');
  expect(await exec(root, 'npx', 'midday', 'dist', '--check')).toContain('1 annotated');
  return root;
}
