// Reads Vue and Svelte files with the project's own compilers.
import { EXPRESSION, SLOT, type Element, type Location, type Node } from '../scan/markup.ts';
import { locator, parseScript } from './ast.ts';
import { addImports, emptyModule, type Module } from './module.ts';

/** An attribute's name, its value (undefined if an expression gives it), and its offset. */
type Written = [name: string, value: string | undefined, offset: number];

interface Tag {
  name: string;
  offset: number;
  isComponent: boolean;
  /** An empty name stands for a spread, or for raw HTML. */
  attributes: Written[];
}

function elementMaker(file: string, code: string) {
  const locate = locator(code);
  return ({ name, offset, isComponent, attributes }: Tag, childNodes: Node[], block: object) => {
    const named = attributes.filter(([key]) => key);
    const attrs: Record<string, Location> = {};
    for (const [key, , at] of named) attrs[key] = locate(at);
    return {
      nodeName: name,
      tagName: name,
      attrs: named.map(([key, value]) => ({
        name: key,
        value: value ?? '',
        isDynamic: value === undefined,
      })),
      childNodes,
      sourceCodeLocation: { ...locate(offset), attrs },
      file,
      block,
      isComponent,
      hasUnknownParts: named.length < attributes.length,
    } satisfies Element;
  };
}

type VueRoot = NonNullable<
  NonNullable<import('vue/compiler-sfc').SFCDescriptor['template']>['ast']
>;

async function readVue(file: string, code: string): Promise<Node[]> {
  const { parse } = await import('vue/compiler-sfc');
  const make = elementMaker(file, code);
  const read = (node: VueRoot['children'][number], outer: object): Node[] => {
    // The numbers are Vue's node types: 1 element, 2 text, 3 comment, 6 plain attribute.
    if (node.type === 2) return [{ nodeName: '#text', value: node.content }];
    if (node.type !== 1) return node.type === 3 ? [] : [EXPRESSION];
    const isBranch = node.props.some((prop) => prop.type !== 6 && /^(if|else|for)/.test(prop.name));
    const block = isBranch ? {} : outer;
    const children = node.children.flatMap((child) => read(child, block));
    if (node.tag === 'slot') return [SLOT, ...children];
    if (node.tag === 'template') return [EXPRESSION, ...children];
    const attributes = node.props.map((prop): Written => {
      const { offset } = prop.loc.start;
      if (prop.type === 6) return [prop.name, prop.value?.content ?? '', offset];
      const bound = prop.arg && 'content' in prop.arg ? prop.arg.content : '';
      return [prop.name === 'bind' ? bound : prop.name === 'html' ? '' : 'v-', undefined, offset];
    });
    const name =
      node.tagType === 1
        ? node.tag.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())
        : node.tag;
    return [
      make(
        { name, offset: node.loc.start.offset, isComponent: node.tagType === 1, attributes },
        children,
        block,
      ),
    ];
  };
  const block = {};
  return parse(code).descriptor.template?.ast?.children.flatMap((node) => read(node, block)) ?? [];
}

type SvelteFragment = import('svelte/compiler').AST.Fragment;

async function readSvelte(file: string, code: string): Promise<Node[]> {
  const { parse } = await import('svelte/compiler');
  const make = elementMaker(file, code);
  const read = ({ nodes }: SvelteFragment, block: object): Node[] =>
    nodes.flatMap((node): Node[] => {
      if (node.type === 'Text') return [{ nodeName: '#text', value: node.data }];
      if (node.type === 'Comment') return [];
      if (node.type === 'RenderTag' || node.type === 'SlotElement') return [SLOT];
      const tag = { name: 'span', offset: node.start, isComponent: node.type === 'Component' };
      if (node.type === 'HtmlTag')
        return [make({ ...tag, attributes: [['', undefined, 0]] }, [], block)];
      if (!('attributes' in node)) {
        const branches = Object.values(node).filter(
          (part): part is SvelteFragment => part?.type === 'Fragment',
        );
        return [EXPRESSION, ...branches.flatMap((branch) => read(branch, {}))];
      }
      const attributes = node.attributes.map((attribute): Written => {
        if (attribute.type === 'SpreadAttribute') return ['', undefined, attribute.start];
        if (attribute.type !== 'Attribute') return ['use', undefined, attribute.start];
        const parts = attribute.value === true ? [] : [attribute.value].flat();
        const texts = parts.filter((part) => part.type === 'Text').map(({ data }) => data);
        return [
          attribute.name,
          texts.length === parts.length ? texts.join('') : undefined,
          attribute.start,
        ];
      });
      return [make({ ...tag, name: node.name, attributes }, read(node.fragment, block), block)];
    });
  // Styles may be in a language that only a preprocessor reads. Blanks keep the offsets.
  const markup = code.replace(/<style\b[^]*?<\/style>/g, (style) => style.replace(/./g, ' '));
  return read(parse(markup, { modern: true }).fragment, {});
}

export async function readTemplateModule(file: string, code: string): Promise<Module> {
  const module = emptyModule();
  for (const [, script = ''] of code.matchAll(
    /<script\b(?:[^>"']|"[^"]*"|'[^']*')*>([^]*?)<\/script>/g,
  )) {
    const parsed = parseScript('script.ts', script);
    if (parsed) addImports(module, parsed, script);
  }
  module.exports.set('default', { name: 'default' });
  try {
    module.units.set('default', await (file.endsWith('.vue') ? readVue : readSvelte)(file, code));
  } catch {
    // A syntax error is the host's to report.
  }
  return module;
}
