// A visit under each of the newest hosts. `npm run test:hosts` installs them.
import { copyOf, run, start } from '../../e2e/current/commands.js';
import install from '../../e2e/current/install.js';
import { writeFiles } from '../../e2e/support/folders.js';
import { difference } from './sites.js';
import { visit } from './visit.js';

const SECTIONS = JSON.stringify(['a', 'b', 'c', 'd'].map((id) => ({ id })));

/** A package of our name that adds nothing to a site, and has only the manifest that its pages import. */
const WITHOUT_US = Object.entries({
  'package.json': JSON.stringify({
    name: 'vite-plugin-midday',
    type: 'module',
    exports: { '.': './vite.js', './*': './*.js' },
  }),
  'vite.js': `export default () => ({
    name: 'manifest',
    resolveId: (id) => (id === 'virtual:midday/manifest' ? '\\0manifest' : null),
    load: (id) => (id === '\\0manifest' ? 'export const sections = ${SECTIONS}' : null),
  });`,
  'astro.js': `import vite from './vite.js';
    const setup = ({ updateConfig }) => void updateConfig({ vite: { plugins: [vite()] } });
    export default () => ({ name: 'manifest', hooks: { 'astro:config:setup': setup } });`,
  'nuxt.js': `import vite from './vite.js';
    export default (_, nuxt) => void (nuxt.options.vite.plugins ??= []).push(vite());`,
  'react.js': 'export const Midday = () => null;',
  'auto.js': '',
}).map(([file, code]) => [`node_modules/vite-plugin-midday/${file}`, code]);

export async function currentHost(browser, host) {
  const clean = install();
  async function visitWith(files) {
    const root = writeFiles(copyOf(`current/${host.site}`), Object.fromEntries(files));
    await run(root, host.build);
    const server = await start(root, host.serve);
    return visit(browser, server.origin).finally(server.stop);
  }
  try {
    return difference(await visitWith([]), await visitWith(WITHOUT_US));
  } finally {
    clean();
  }
}
