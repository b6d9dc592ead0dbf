// Installs the packages unless they are there already, as the lockfile has them.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isComplete) {
  console.log('Installing packages…');
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
