import type { ImportExpression, ParseResult, Program } from 'oxc-parser';
import type { Node } from '../scan/markup.ts';
import { outermost, parseScript } from './ast.ts';
import { createJsxReader } from './readJsx.ts';

/** Where a name comes from: another name in this module, or an export of the module at `source`. */
export interface Binding {
  name: string;
  source?: string;
}

/** What a source file holds for the manifest. */
export interface Module {
  /** Every module that it imports, as written, and the patterns given to `import.meta.glob`. */
  imports: string[];
  globs: string[];
  /** The markup in each top-level declaration, by its name. */
  units: Map<string, Node[]>;
  locals: Map<string, Binding>;
  exports: Map<string, Binding>;
  /** The sources of its `export *`. */
  stars: string[];
}

const STRING = /(['"`])([^'"`$]+)\1/g;

export function emptyModule(): Module {
  return {
    imports: [],
    globs: [],
    units: new Map(),
    locals: new Map(),
    exports: new Map(),
    stars: [],
  };
}

export function addImports(module: Module, { module: record }: ParseResult, code: string): void {
  for (const { moduleRequest, entries } of record.staticImports) {
    if (entries.length && entries.every(({ isType }) => isType)) continue;
    module.imports.push(moduleRequest.value);
    for (const { localName, importName } of entries) {
      const name = importName.name ?? 'default';
      module.locals.set(localName.value, { name, source: moduleRequest.value });
    }
  }
  for (const entry of record.staticExports.flatMap(({ entries }) => entries)) {
    const source = entry.moduleRequest?.value;
    const name = (source ? entry.importName.name : entry.localName.name) ?? 'default';
    if (entry.isType) continue;
    if (source) module.imports.push(source);
    if (source && String(entry.exportName.kind) === 'None') module.stars.push(source);
    else module.exports.set(entry.exportName.name ?? 'default', { name, source });
  }
  for (const { moduleRequest } of record.dynamicImports) {
    const [literal] = code.slice(moduleRequest.start, moduleRequest.end).matchAll(STRING);
    if (literal?.[2]) module.imports.push(literal[2]);
  }
  for (const { end } of record.importMetas) {
    const patterns = /^\.glob(?:<.*?>)?\(\s*(\[[^\]]*\]|[^,)]*)/.exec(code.slice(end, end + 1000));
    for (const [, , pattern = ''] of patterns?.[1]?.matchAll(STRING) ?? [])
      module.globs.push(pattern);
  }
}

/** Each top-level declaration's name and syntax. A statement that declares nothing gets a made-up name. */
function* declarationsOf({ body }: Program): Generator<[string, object]> {
  for (const statement of body) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    const declarations = node.type === 'VariableDeclaration' ? node.declarations : [node];
    for (const declaration of declarations) {
      const id =
        'id' in declaration && declaration.id?.type === 'Identifier' && declaration.id.name;
      const isDefault = statement.type === 'ExportDefaultDeclaration';
      yield [id || (isDefault ? 'default' : `#${declaration.start}`), declaration];
    }
  }
}

/** What a declaration with no markup stands for, as `lazy(() => import('./A'))` and `memo(A)` do. */
function aliasOf(declaration: object): Binding | undefined {
  const [lazy] = outermost<ImportExpression>(declaration, ['ImportExpression']);
  if (lazy?.source.type === 'Literal')
    return { name: 'default', source: String(lazy.source.value) };
  const value = 'init' in declaration ? declaration.init : declaration;
  const name = outermost<{ type: 'Identifier'; name: string }>(value, ['Identifier']).findLast(
    (identifier) => /^[A-Z]/.test(identifier.name),
  )?.name;
  return name === undefined ? undefined : { name };
}

export function readScriptModule(file: string, code: string): Module {
  const module = emptyModule();
  const parsed = parseScript(file, code);
  if (!parsed) return module;
  addImports(module, parsed, code);
  // Building the syntax tree costs far more than listing the imports.
  if (!/<\/|\/>|\bimport\(/.test(code) || /\.[cm]?ts$/.test(file)) return module;

  const { read } = createJsxReader(file, code);
  for (const [name, declaration] of declarationsOf(parsed.program)) {
    const nodes = read(declaration);
    const alias = !nodes.length && /^([A-Z]|default$)/.test(name) && aliasOf(declaration);
    if (nodes.length) module.units.set(name, nodes);
    else if (alias && !module.locals.has(name)) module.locals.set(name, alias);
  }
  return module;
}
