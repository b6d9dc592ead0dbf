import { rolldown } from 'rolldown';

const ENTRY = '\0entry';

/** Bundles and minifies a snippet of code as a classic script, or in another `format`. */
export async function bundle(code, { name, external, format = 'iife' } = {}) {
  const build = await rolldown({
    input: ENTRY,
    external,
    checks: { moduleLevelDirective: false },
    transform: { target: 'es2022' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
  });
  const { output } = await build.generate({ format, name, minify: true, comments: false });
  await build.close();
  return output[0].code.trim();
}
