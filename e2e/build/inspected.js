// A Vite project for the inspector to look at. Its editor notes what it is asked to open.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { header, html, links } from '../support/pages.js';
import { copyOf } from '../support/projects.js';

export const BODY = `${header(links('a', 'b', 'c'))}
<section id="a" style="height:400px" data-midday-section="dark"></section>
<section id="b" style="height:200px"></section>
<section id="c" style="height:2000px" data-midday-section="lime"></section>`;

/** Has a dev server in this folder use that editor. */
export const WITH_EDITOR = 'process.env.LAUNCH_EDITOR = `${process.cwd()}/editor.sh`;';

export function withEditor(root) {
  writeFiles(root, { 'editor.sh': '#!/bin/sh\necho "$@" > opened.txt', 'opened.txt': '' });
  chmodSync(join(root, 'editor.sh'), 0o755);
  return root;
}

export function projectWith(pages, { options = {}, config = {} } = {}) {
  const root = writeFiles(join(copyOf('html'), 'inspected'), {
    'index.html': html(BODY),
    ...pages,
    'vite.config.js': `import midday from 'vite-plugin-midday'; ${WITH_EDITOR}
      export default { ...${JSON.stringify(config)}, plugins: [midday(${JSON.stringify(options)})] };`,
  });
  return withEditor(root);
}
