// Writes what editors know of the attributes: VS Code's custom data for HTML, and types for React's JSX.
import { writeFileSync } from 'node:fs';
import { ATTRIBUTES } from '../dist/plugin/scan/attributeTable.js';

const isBare = (takes) => takes === 'flag' || takes === 'switch';

function htmlDataOf({ name, help, takes, examples }) {
  const values = (Array.isArray(takes) ? takes : examples)?.filter(Boolean);
  return {
    name,
    description: help,
    // "v" is VS Code's own set for an attribute that is written with no value.
    valueSet: isBare(takes) ? 'v' : undefined,
    values: values?.map((value) => ({ name: value })),
  };
}

/** JSX gives a bare attribute as `true`. Only a closed list can be held to its values by a type. */
function typesOf(takes) {
  const literals = (values) => values.map((value) => `'${value}'`);
  if (Array.isArray(takes)) return [...literals(takes), ...(takes.includes('') ? ['true'] : [])];
  if (takes === 'switch') return ['boolean', ...literals(['', 'true', 'false'])];
  // `isDark && 'dark'` is a common way to write a value.
  if (takes === 'selector') return ['string', 'false'];
  return ['string', 'number', ['name', 'pixels', 'line'].includes(takes) ? 'false' : 'boolean'];
}

const propertyOf = ({ name, help, takes }) => `      /** ${help} */
      '${name}'?: ${typesOf(takes).join(' | ')} | null | undefined;`;

const data = { version: 1.1, globalAttributes: ATTRIBUTES.map(htmlDataOf) };
writeFileSync('html-data.json', `${JSON.stringify(data, null, 2)}\n`);

// The global namespace merges with React's types where a project has them. Unlike
// `declare module 'react'`, it is no error where it has none.
writeFileSync(
  'dist/plugin/jsx.d.ts',
  `export {};
declare global {
  namespace React {
    interface DOMAttributes<T> {
${ATTRIBUTES.map(propertyOf).join('\n')}
    }
  }
}
`,
);
