// npm installs every development dependency to build a package from git, so this runs with the other large installs.
import { join } from 'node:path';
import { projectWith, snapshot } from '../support/package.js';
import { checkSite } from '../support/sharedSpec.js';
import { test } from '../support/test.js';

test('a git URL gives a package that runs the main job', async ({ page, reader, host }) => {
  const root = await projectWith(`git+file://${await snapshot()}`);
  await checkSite({ page, reader }, `${await host({ folder: join(root, 'dist') })}/`);
});
