// Writes the modules by which pages reach the spy's add-ons. A bundler follows only imports that are
// written out, and cannot shake help texts off a table's rows.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundle } from './bundle.js';

const TABLE = 'runtime/spy/attributeTable.ts';
const HEADER = `// Written by \`npm run build\` from ${TABLE}. Edit that instead.`;

// The compiler has yet to run, since it needs these modules.
const code = await bundle(`export * from ${JSON.stringify(resolve(TABLE))};`, { format: 'es' });
const { SPY_ATTRIBUTES } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const addOns = Object.entries(SPY_ATTRIBUTES)
  .map(([key, row]) => ({ key, ...row }))
  .filter(({ addOn }) => addOn);
const compiled = addOns.filter(({ addOn }) => addOn === 'any page');

const lines = (rows, lineOf) => rows.map(lineOf).join('\n');

writeFileSync(
  'runtime/start/spyAddOnRows.generated.ts',
  `${HEADER}
export const SPY_ADD_ON_ROWS = {
${lines(addOns, ({ key, name }) => `  ${key}: { attributes: ['${name}'], isPassive: true, load: () => import('./${key}.ts') },`)}
};
`,
);

writeFileSync(
  'runtime/start/spyAddOns.generated.ts',
  `${HEADER}
${lines(addOns, ({ key }) => `import { start as ${key} } from './${key}.ts';`)}

export function startSpyAddOns(): void {
${lines(addOns, ({ key }) => `  ${key}();`)}
}

export function startCompiledAddOns(): void {
${lines(compiled, ({ key }) => `  if (HAS.${key}) ${key}();`)}
}
`,
);
