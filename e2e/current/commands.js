// Runs the hosts' own commands, on the Node that is installed with them.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { basename, delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort, REPOSITORY, withoutTimings } from '../support/server.js';

const FIXTURES = join(REPOSITORY, 'fixtures');
export const PACKAGES = join(FIXTURES, 'current/node_modules');
/** Below the hosts' packages, so that a site finds them. `workspaces` there lets Vite serve from both. */
export const SCRATCH = join(FIXTURES, 'current/tmp');
export const PATH = join(PACKAGES, '.bin') + delimiter + process.env.PATH;

// Nothing else is handed down: hosts change their ways by what they find, such as a test runner.
const env = {
  PATH,
  HOME: SCRATCH,
  HOST: 'localhost',
  NO_COLOR: '1',
  // Several tests start the same tools.
  NODE_COMPILE_CACHE: join(SCRATCH, 'compile-cache'),
  NODE_OPTIONS: `--import=${new URL('offline.js', import.meta.url)}`,
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NUXT_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
};

/** A copy of a site in `fixtures`, among copies of the others, from which it may import. */
export function copyOf(site) {
  const folder = mkdtempSync(join(SCRATCH, 'site-'));
  const filter = (path) => !/^(node_modules|dist|package-lock\.json)$/.test(basename(path));
  const copy = (from) =>
    readdirSync(join(FIXTURES, from))
      .filter((name) => !/^(current|tmp|package\.json)$/.test(name))
      .forEach((name) =>
        cpSync(join(FIXTURES, from, name), join(folder, from, name), { recursive: true, filter }),
      );
  copy('.');
  copy('current');
  return join(folder, site);
}

/** Gives all that the command printed. */
export async function run(cwd, command) {
  const { stdout, stderr } = await promisify(exec)(command, { cwd, env });
  return withoutTimings(stdout + stderr);
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, 'localhost');
    socket.on('connect', () => resolve(!!socket.destroy())).on('error', () => resolve(false));
  });

/** Starts a server on `$PORT`. Gives its origin, what it has printed so far, and a way to stop it. */
export async function start(cwd, command, variables) {
  const PORT = await freePort();
  // In a group of its own, since several hosts serve from a child process.
  const child = spawn(command, {
    cwd,
    env: { ...env, ...variables, PORT },
    shell: true,
    detached: true,
  });
  const exit = once(child, 'exit');
  const server = {
    origin: `http://localhost:${PORT}`,
    output: '',
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      await exit;
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (server.output += data));
  for (let tries = 0; !(await isListening(PORT)); tries++) {
    if (child.exitCode !== null || tries > 1200) {
      await server.stop();
      throw new Error(`"${command}" did not start:\n${server.output}`);
    }
    await setTimeout(100);
  }
  return server;
}
