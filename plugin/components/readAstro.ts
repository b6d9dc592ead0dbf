// Reads Astro files with the project's own compiler, of which there are two generations.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { decodeHTML } from 'entities';
import { EXPRESSION, isElement, SLOT, type Node } from '../scan/markup.ts';
import { parseScript } from './ast.ts';
import { addImports, emptyModule, type Module } from './module.ts';
import { createJsxReader } from './readJsx.ts';

/** A node of `@astrojs/compiler`. The later `@astrojs/compiler-rs` gives JSX. */
interface Tag {
  type: string;
  name?: string;
  value?: string;
  attributes?: { kind: string; name: string; value: string }[];
  children?: Tag[];
}

interface Compiler {
  parse(code: string): Promise<{ ast: Tag & { body?: unknown } }>;
}

async function compilerFor(file: string): Promise<Compiler> {
  const require = createRequire(createRequire(file).resolve('astro/package.json'));
  const { dependencies } = require('./package.json') as { dependencies: object };
  const name = '@astrojs/compiler' in dependencies ? '@astrojs/compiler' : '@astrojs/compiler-rs';
  return import(pathToFileURL(require.resolve(name)).href) as Promise<Compiler>;
}

function readTag({ type, name = '', value = '', attributes, children = [] }: Tag): Node[] {
  if (type === 'text') return [{ nodeName: '#text', value: decodeHTML(value) }];
  if (type === 'expression')
    return [EXPRESSION, ...children.filter((child) => child.type !== 'text').flatMap(readTag)];
  const childNodes = children.flatMap(readTag);
  if (!attributes) return childNodes;
  const attrs = attributes.map(({ kind, name, value }) =>
    /quoted|empty/.test(kind)
      ? { name, value: decodeHTML(value) }
      : { name, value: '', isDynamic: true },
  );
  return [{ nodeName: name, tagName: name, attrs, childNodes, isComponent: type === 'component' }];
}

function withSlots(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    const childNodes = withSlots(node.childNodes);
    return node.tagName === 'slot' ? [SLOT, ...childNodes] : { ...node, childNodes };
  });
}

export async function readAstroModule(file: string, code: string): Promise<Module> {
  const module = emptyModule();
  const frontmatter = /^\s*---([^]*?)\n---/.exec(code)?.[1] ?? '';
  // A frontmatter may return, as no module can. Only its imports matter here.
  const script = frontmatter
    .replace(/\breturn\b(?=\s*[;}]|[ \t]*\n)/g, '0')
    .replace(/\breturn\b/g, 'throw');
  const parsed = parseScript('frontmatter.ts', script);
  if (parsed) addImports(module, parsed, script);
  module.exports.set('default', { name: 'default' });
  const { ast } = await (await compilerFor(file)).parse(code);
  const nodes = ast.body ? createJsxReader(file, code).read(ast.body) : readTag(ast);
  module.units.set('default', withSlots(nodes));
  return module;
}
