import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { folderWith, writeFiles } from './folders.js';
import { freePort, REPOSITORY, withoutTimings } from './server.js';
import { expect, test as base } from './test.js';

/** Inside the repository, so that a project finds the installed packages. */
const SCRATCH = join(REPOSITORY, 'tmp');
const { devDependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const env = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  NODE_ENV: undefined,
};

/** A copy of a fixture that a test may build in and edit. */
export function copyOf(fixture) {
  const folder = folderWith({}, SCRATCH);
  cpSync(join(REPOSITORY, 'fixtures'), folder, {
    recursive: true,
    filter: (path) => !/^(dist|current)$/.test(basename(path)),
  });
  // Vite keeps its cache beside the nearest package.json, and two servers must not share one.
  writeFiles(folder, { 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(REPOSITORY, join(folder, 'node_modules/vite-plugin-midday'), 'junction');
  return join(folder, fixture);
}

const TOOLS = {
  vite: 'vite/bin/vite.js',
  vite5: 'vite5/bin/vite.js',
  vite6: 'vite6/bin/vite.js',
  vite7: 'vite7/bin/vite.js',
  rollup: 'rollup/dist/bin/rollup',
  astro: 'astro/astro.js',
  eleventy: '@11ty/eleventy/cmd.cjs',
  vitepress: 'vitepress/bin/vitepress.js',
  midday: '../dist/plugin/hosts/cli.js',
};

function argumentsOf(command) {
  const [tool, ...rest] = command.split(' ');
  return [join(REPOSITORY, 'node_modules', TOOLS[tool]), ...rest];
}

/** Runs a tool's real command line, and gives all that it printed. */
export async function run(cwd, command) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, argumentsOf(command), {
    cwd,
    env,
  });
  return withoutTimings(stdout + stderr);
}

export const test = base.extend({
  /** Starts a tool's server on a free port. Gives its origin, and what it has printed so far. */
  start: async ({}, use) => {
    const children = [];
    await use(async (cwd, command) => {
      const port = await freePort();
      const child = spawn(process.execPath, argumentsOf(`${command} --port ${port}`), { cwd, env });
      const server = { origin: `http://localhost:${port}`, output: '' };
      children.push(child);
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (data) => (server.output += data));
      await expect
        .poll(() => server.output, { timeout: 40_000, intervals: [25] })
        .toContain(`:${port}`);
      return server;
    });
    for (const child of children) child.kill('SIGKILL');
  },

  /** What the page logs as a warning or an error. A test that asks for this expects none. */
  complaints: async ({ page }, use) => {
    const complaints = [];
    page.on('console', (message) => {
      const isIcon = message.location().url.endsWith('/favicon.ico');
      if (/warning|error/.test(message.type()) && !isIcon) complaints.push(message.text());
    });
    await use(complaints);
    expect(complaints).toEqual([]);
  },
});

export { expect, freePort };
