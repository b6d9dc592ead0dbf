// Installs the packages unless they are there already, as the lockfile has them. With a folder, its own.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

process.chdir(process.argv[2] ?? '.');
const npm = (command) => execSync(`npm ${command} --prefix .`, { stdio: 'inherit' });

const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
const locked = packagesIn('package-lock.json');
const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(locked).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isComplete) {
  console.log('Installing packages…');
  // The current hosts ask for a newer Node than this one, and bring it as a package.
  npm(`ci --include=dev --ignore-scripts${locked['node_modules/node'] ? ' --loglevel=error' : ''}`);
}
// That package's own script installs the binary for this platform.
if (locked['node_modules/node'] && !existsSync('node_modules/node/bin')) npm('rebuild node');
