// Installs what a set of tests needs, builds the package unless told `--built`, and runs the set.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** These tests build and visit dozens of sites. */
const SIZES = 'scripts/sizes.test.js';

const HOSTS_PACKAGES = 'node scripts/install-packages.js fixtures/current';
const HOSTS = 'playwright test -c e2e/current';

/** `share` tells playwright.config.ts which tests to run, and where. */
const SETS = {
  main: {
    share: 'main',
    installs: ['node scripts/install-browsers.js Chromium'],
    runs: ['npm run check', `vitest run --exclude ${SIZES}`, 'playwright test'],
  },
  rest: {
    share: 'rest',
    installs: ['node scripts/install-browsers.js', HOSTS_PACKAGES],
    runs: [`vitest run ${SIZES}`, 'playwright test', HOSTS],
  },
  hosts: {
    installs: ['node scripts/install-browsers.js Chromium', HOSTS_PACKAGES],
    runs: [HOSTS],
  },
  all: {
    installs: ['node scripts/install-browsers.js', HOSTS_PACKAGES],
    runs: ['npm run check', 'vitest run', 'playwright test', HOSTS],
  },
};

const { share = '', installs, runs } = SETS[process.argv[2]];
const builds = process.argv.includes('--built') ? [] : ['npm run build'];

async function passes(command) {
  const start = performance.now();
  const env = { ...process.env, MIDDAY_TESTS: share };
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit', env }), 'exit');
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`${status === 0 ? 'Done' : 'FAILED'} in ${seconds} s: ${command}`);
  return status === 0;
}

// The installs mostly wait for the network, so they go on side by side.
for (const stage of [['node scripts/install-packages.js'], [...installs, ...builds]]) {
  if ((await Promise.all(stage.map(passes))).includes(false)) process.exit(1);
}

// One run's failure says nothing of the next, so all of them are made.
const failed = [];
for (const command of runs) if (!(await passes(command))) failed.push(command);
if (failed.length) {
  console.error(`Failed: ${failed.join('; ')}`);
  process.exit(1);
}
