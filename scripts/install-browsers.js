// Installs the browsers that are missing: Debian's packages where it can, else Playwright's builds.
// With names, only those.
import { spawnSync } from 'node:child_process';
import { findChromium, findFirefox, findShell, findWebKit, onPath } from './browsers.js';

const BROWSERS = [
  { name: 'Chromium', find: findChromium, debian: ['chromium'], playwright: 'chromium' },
  { name: 'Shell', find: findShell, debian: ['chromium-headless-shell'], onlySavesTime: true },
  { name: 'Firefox', find: findFirefox, debian: ['firefox-esr'], playwright: 'firefox' },
  { name: 'WebKit', find: findWebKit, debian: ['webkit2gtk-driver', 'xvfb', 'xauth', 'xdotool'] },
];
const wanted = process.argv.slice(2);
const missing = () =>
  BROWSERS.filter(({ name, find }) => (!wanted.length || wanted.includes(name)) && !find());

function run(...command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command[0], command.slice(1), { stdio: 'inherit', env }).status === 0;
}

const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
if (missing().length && onPath('apt-get') && run(...asRoot, 'apt-get', 'update', '-qq')) {
  for (const { name, debian } of missing()) {
    console.log(`${name} was not found. Installing Debian's ${debian.join(', ')}…`);
    run(...asRoot, 'apt-get', 'install', '-y', '-qq', ...debian);
  }
}

for (const { name, playwright } of missing().filter((browser) => browser.playwright)) {
  console.log(`${name} was not found. Installing Playwright's build…`);
  run(
    process.execPath,
    'node_modules/@playwright/test/cli.js',
    'install',
    '--no-shell',
    playwright,
  );
}

for (const { name, playwright, debian } of missing().filter((each) => !each.onlySavesTime)) {
  const isOptional = !playwright && !process.env.CI;
  console.error(
    `${name} could not be installed${isOptional ? ', so its tests are skipped' : ''}. Install ${debian.join(', ')}, or set ${name.toUpperCase()}_PATH.`,
  );
  if (!isOptional) process.exitCode = 1;
}
