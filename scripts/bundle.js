import { rolldown } from 'rolldown';
import { TARGET } from './compatibility/oldest.js';

const ENTRY = '\0entry';

/** A classic script is read in its page's encoding, and the minifier undoes the source's escapes. */
const inAscii = (code) =>
  code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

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
  return { code: inAscii(output[0].code.trim()), exports: output[0].exports };
}

export const bundle = async (code, options) => (await bundleChunk(code, options)).code;
