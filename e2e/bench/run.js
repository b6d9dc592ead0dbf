// Prints the tables of docs/reference.md. To tune: npm run bench -- browser --sizes 20 --only midday
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { removeFolders } from '../support/folders.js';
import { benchBrowser } from './browser.js';
import { benchBuild } from './build.js';
import { benchChanges } from './changes.js';
import { benchEdge } from './edge.js';
import { benchRules } from './rules.js';
import { benchThemes } from './themes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    sizes: { type: 'string', default: '20,2000' },
    step: { type: 'string', default: '40' },
    engines: { type: 'string', default: 'Chromium,Firefox,WebKit' },
    only: { type: 'string', default: '' },
  },
});
const wants = (part) => !positionals.length || positionals.includes(part);

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
if (wants('edge'))
  await benchEdge({ only: new RegExp(values.only), engines: values.engines.split(',') });
if (wants('browser')) {
  await benchBrowser({
    rounds: +values.rounds,
    sizes: values.sizes.split(',').map(Number),
    step: +values.step,
    only: new RegExp(values.only),
  });
}
if (wants('changes')) await benchChanges({ rounds: +values.rounds, only: new RegExp(values.only) });
if (wants('rules')) await benchRules({ rounds: +values.rounds });
if (wants('themes')) await benchThemes();
if (wants('build')) benchBuild({ only: new RegExp(values.only) });
removeFolders();
