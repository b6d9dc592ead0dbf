// Bundles the scripts of a compiled page. The plugin cuts the main one down to each page, and minifies it then.
import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { MANIFEST } from '../dist/runtime/attributes.js';
import { TARGET } from './compatibility/oldest.js';

/** The script may come late, or a router may run it again. By then the page may be another, or taken over. */
const whileCompiled = (code) =>
  `(() => { if (!document.querySelector('[${MANIFEST}]')) return;\n${code}\n})();`;

async function bundleOf(name, outputOptions) {
  const { output } = await build({
    input: `runtime/compiled/${name}.ts`,
    transform: { target: TARGET },
    output: outputOptions,
    write: false,
  });
  const { code } = output[0];
  if (/loop\.\d|midday-part-/.test(code)) throw new Error(`${name} imports the full runtime.`);
  return code.trim();
}

const bundles = {
  script: whileCompiled(await bundleOf('index', { format: 'es' })),
  takeOver: await bundleOf('takeOver', { format: 'iife', minify: true }),
  target: TARGET,
};

writeFileSync('dist/compiled.js', `export default ${JSON.stringify(bundles, null, 2)};\n`);
