import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { checkPart, checkSite } from '../support/sharedSpec.js';
import { handOver } from './handOver.js';

test('renderBuiltUrl sends our script and its parts to a CDN with the other assets', async ({
  page,
  reader,
  host,
}) => {
  const root = copyOf('html');
  const folder = join(root, 'dist');
  const cdn = await host({ folder, headers: { 'Access-Control-Allow-Origin': '*' } });
  writeFiles(root, {
    'cdn.config.js': `import config from './vite.config.js';
      export default { ...config, experimental: { renderBuiltUrl: (file) => '${cdn}/' + file } };`,
  });
  await run(root, 'vite build -c cdn.config.js');
  const origins = new Set();
  page.on('request', (request) => {
    if (request.url().includes('/assets/')) origins.add(new URL(request.url()).origin);
  });
  await checkSite({ page, reader }, `${await host({ folder })}/`);
  await handOver(page);
  await checkPart({ page, reader });
  expect([...origins]).toEqual([cdn]);
});
