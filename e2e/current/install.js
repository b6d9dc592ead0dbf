import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { REPOSITORY } from '../support/server.js';
import { PACKAGES, PATH, SCRATCH } from './commands.js';

/** Installs the packed tarball where the sites will be copied. Gives the clean-up. */
export default function install() {
  const clean = () => rmSync(SCRATCH, { recursive: true, force: true });
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--loglevel=error', '--prefix', cwd], {
      cwd,
      env: { ...process.env, PATH },
      encoding: 'utf8',
    });
  clean();
  mkdirSync(SCRATCH);
  writeFiles(SCRATCH, { 'package.json': '{ "type": "module" }' });
  const tarball = npm(REPOSITORY, 'pack', '--pack-destination', SCRATCH).trim().split('\n').at(-1);
  // Beside Rollup, so that npm checks our range for it.
  const { version } = JSON.parse(readFileSync(join(PACKAGES, 'rollup/package.json'), 'utf8'));
  npm(
    SCRATCH,
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-package-lock',
    `./${tarball}`,
    `rollup@${version}`,
  );
  return clean;
}
