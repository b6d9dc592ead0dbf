import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { transformHtml } from '../html/index.ts';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
const { globalAttributes } = JSON.parse(read('html-data.json'));

test('editors know every attribute that authors write, and no other', () => {
  const [ofAuthors] = read('runtime/attributes.ts').split('// Written by us');
  const declared = `${ofAuthors}${read('runtime/spy/attributeTable.ts')}`;
  const names = declared.match(/(?<=')data-midday-[a-z-]+(?=')/g);
  expect(globalAttributes.map(({ name }) => name).sort()).toEqual(names.sort());
});

test('no value that an editor offers gets a warning', () => {
  const offered = globalAttributes.flatMap(({ name, values = [] }) =>
    values.map((value) => `${name}="${value.name}"`),
  );
  const isWarnedOf = (attribute) => {
    const page = `<body data-midday-element ${attribute}>`;
    const { diagnostics } = transformHtml(page, { script: false });
    return diagnostics.some(({ message }) => message.startsWith(attribute.split('=')[0]));
  };
  expect([...offered, 'data-midday-behavior="fast"'].filter(isWarnedOf)).toEqual([
    'data-midday-behavior="fast"',
  ]);
});
