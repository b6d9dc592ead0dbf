// Compiles the package into dist/, and bundles the runtime once for each set of features.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundle } from './bundle.js';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc --noEmit false', { stdio: 'inherit' });

copyFileSync('plugin/client.d.ts', 'dist/plugin/client.d.ts');
// A project that type-checks its Vite config gets the manifest's types with it.
const types = 'dist/plugin/hosts/vite.d.ts';
writeFileSync(types, `/// <reference path="../client.d.ts" />\n${readFileSync(types, 'utf8')}`);
chmodSync('dist/plugin/hosts/cli.js', 0o755);

const { bundledSets } = await import('../dist/plugin/features.js');
const runtime = (path) => JSON.stringify(resolve('dist/runtime', path));

const bundles = {};
for (const features of bundledSets()) {
  const lines = features.map(
    (name) => `import { start as ${name} } from ${runtime(`start/${name}.js`)}; ${name}();`,
  );
  const code = await bundle(lines.join('\n'));
  // It is inlined in pages of any encoding, and in server-side templates.
  if (/<\/script|<!--|\{[{%#]|[^\n -~]/i.test(code))
    throw new Error(`${features} cannot be inlined.`);
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
  bundles[features.join('-')] = { hash, code };
}
writeFileSync('dist/bundles.js', `export default ${JSON.stringify(bundles, null, 2)};\n`);
writeFileSync(
  'dist/midday.global.js',
  await bundle(`export * from ${runtime('global.js')};`, { name: 'Midday' }),
);
