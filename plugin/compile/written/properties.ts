import type { Declaration } from '../../css/parseSheet.ts';

const INHERITED =
  /^(-\w+-)?(--|all$|color|font|line-|letter-|word-|white-space|text-|direction|visibility|cursor|list-style|pointer-events|fill|stroke|hyphens|quotes|overflow-wrap|tab-size|box-sizing|user-select|accent-color|caret|image-rendering|tap-highlight|osx-font)/;

/** Whether a property reaches an element's children. Resets hand `box-sizing` down by `inherit`. */
export const isInherited = (property: string): boolean => INHERITED.test(property);

/** Properties that set one another, though their names begin differently. */
const KIN: Record<string, string> = {
  top: 'inset',
  right: 'inset',
  bottom: 'inset',
  left: 'inset',
  line: 'font',
  align: 'place',
  justify: 'place',
  row: 'gap',
  column: 'gap',
  columns: 'gap',
  grid: 'gap',
  height: 'width',
  inline: 'width',
  block: 'width',
  white: 'text',
  word: 'overflow',
};

export function familyOf(property: string): string {
  if (property.startsWith('--')) return property;
  const [word = ''] = property.replace(/^-\w+-/, '').split('-');
  return Object.hasOwn(KIN, word) ? (KIN[word] as string) : word;
}

/** Whether two declarations may set the same thing, so that their order decides. It errs towards yes. */
export function overlaps(a: Declaration, b: Declaration): boolean {
  const families = [familyOf(a.property), familyOf(b.property)];
  return (
    a.isImportant === b.isImportant && (families[0] === families[1] || families.includes('all'))
  );
}
