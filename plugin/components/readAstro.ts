// Reads Astro files with the project's own compiler, of which there are two generations.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { decodeHTML } from 'entities';
import {
  EXPRESSION,
  isElement,
  SLOT,
  type Element,
  type Location,
  type Node,
} from '../scan/markup.ts';
import { parseScript } from './ast.ts';
import { addImports, emptyModule, type Module } from './module.ts';
import { createJsxReader } from './readJsx.ts';

interface Placed {
  position?: { start: { line: number; column: number } };
}

/** A node of `@astrojs/compiler`. The later `@astrojs/compiler-rs` gives JSX. */
interface Tag extends Placed {
  type: string;
  name?: string;
  value?: string;
  attributes?: (Placed & { kind: string; name: string; value: string })[];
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

/** That compiler counts offsets in bytes, and a message needs none. */
function locationOf({ position }: Placed): Location {
  const { line = 1, column = 1 } = position?.start ?? {};
  return { startLine: line, startCol: column, startOffset: 0, endOffset: 0 };
}

function readTag(tag: Tag, file: string, block: object): Node[] {
  const { type, name = '', value = '', attributes, children = [] } = tag;
  if (type === 'text') return [{ nodeName: '#text', value: decodeHTML(value) }];
  if (type === 'expression') {
    const branches = children.filter((child) => child.type !== 'text');
    return [EXPRESSION, ...branches.flatMap((branch) => readTag(branch, file, {}))];
  }
  const childNodes = children.flatMap((child) => readTag(child, file, block));
  if (!attributes) return childNodes;
  const locations = attributes.map((attribute) => [attribute.name, locationOf(attribute)] as const);
  const element: Element = {
    nodeName: name,
    tagName: name,
    attrs: attributes.map(({ kind, name, value }) =>
      /quoted|empty/.test(kind)
        ? { name, value: decodeHTML(value) }
        : { name, value: '', isDynamic: true },
    ),
    childNodes,
    sourceCodeLocation: { ...locationOf(tag), attrs: Object.fromEntries(locations) },
    file,
    block,
    isComponent: type === 'component',
    hasUnknownParts: attributes.some(({ kind, name }) => kind === 'spread' || name === 'set:html'),
  };
  return [element];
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
  const nodes = ast.body ? createJsxReader(file, code).read(ast.body) : readTag(ast, file, {});
  module.units.set('default', withSlots(nodes));
  return module;
}
