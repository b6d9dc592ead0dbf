import { rolldown } from 'rolldown';
import { TARGET } from './compatibility/oldest.js';

const ENTRY = '\0entry';

/**
 * Bundles and minifies a snippet of code as a classic script, or in another `format`. `edit` may
 * give new code for each module.
 */
export async function bundleChunk(code, { name, external, format = 'iife', edit, define } = {}) {
  const build = await rolldown({
    input: ENTRY,
    external,
    makeAbsoluteExternalsRelative: false,
    checks: { moduleLevelDirective: false },
    transform: { target: TARGET, define },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
        transform: (source, id) => edit?.(source, id) ?? null,
      },
    ],
  });
  const { output } = await build.generate({ format, name, minify: true, comments: false });
  await build.close();
  return { code: output[0].code.trim(), exports: output[0].exports };
}

export const bundle = async (code, options) => (await bundleChunk(code, options)).code;
