// Rewrites how the compiled runtime declares its parts, for each way in which they reach a page.

const DECLARATION = /\bpart\('(\w+)', \(\) => import\('[^']+'\)\)/g;

/** The name of a part's file, less any hash and the extension. */
export const stemOfPart = (name: string) => `midday-part-${name}`;

/** The parts that a piece of bundled code names. */
export function partsNamedIn(code: string): string[] {
  return [
    ...new Set([...code.matchAll(/midday-part-([a-zA-Z]\w*)/g)].map(([, name = '']) => name)),
  ];
}

/** Puts an expression in place of each declaration. Undefined if the module has none. */
export function replaceDeclarations(
  code: string,
  expressionFor: (name: string) => string,
): string | undefined {
  const result = code.replace(DECLARATION, (_, name: string) => expressionFor(name));
  return result === code ? undefined : result;
}

/** Has a module import its parts outright. `pathOf` gives each one's `index.js`. */
export function includeParts(code: string, pathOf: (name: string) => string): string | undefined {
  let imports = '';
  const result = replaceDeclarations(code, (name) => {
    imports += `import * as ${name}$part from ${JSON.stringify(pathOf(name))};\n`;
    // A call, since the comment before a declaration has to mark one as pure.
    return `(() => () => ${name}$part)()`;
  });
  return result && `${result}\n${imports}`;
}
