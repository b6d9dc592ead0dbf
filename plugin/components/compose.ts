import { isElement, SLOT, type Node } from '../scan/markup.ts';
import type { Binding, Module } from './module.ts';

/** A module, with the modules that its imports turned out to be. */
export interface LinkedModule extends Module {
  resolved: Map<string, LinkedModule>;
}

interface Unit {
  nodes: Node[];
  module: LinkedModule;
}

/** Follows a name through aliases, imports and re-exports to the markup that it renders. */
export function unitOf(
  module: LinkedModule,
  { name, source }: Binding,
  seen = new Set<object>(),
): Unit | undefined {
  const from = source === undefined ? module : module.resolved.get(source);
  if (!from) return;
  const nodes = source === undefined && from.units.get(name);
  if (nodes) return { nodes, module };
  const binding = (source === undefined ? from.locals : from.exports).get(name);
  if (seen.has(binding ?? from)) return;
  seen.add(binding ?? from);
  if (binding) return unitOf(from, binding, seen);
  const stars = source === undefined ? [] : from.stars;
  return stars.map((star) => unitOf(from, { name, source: star }, seen)).find(Boolean);
}

function unitsOf(modules: LinkedModule[]): Unit[] {
  return modules.flatMap((module) =>
    [...module.units.values()].map((nodes) => ({ nodes, module })),
  );
}

/** The markup that no other markup uses as a component. */
export function rootsOf(modules: LinkedModule[]): Unit[] {
  const units = unitsOf(modules);
  const used = new Set<Node[] | undefined>();

  function noteUses(nodes: Node[], module: LinkedModule) {
    for (const node of nodes.filter(isElement)) {
      if (node.isComponent) used.add(unitOf(module, { name: node.tagName })?.nodes);
      noteUses(node.childNodes, module);
    }
  }

  for (const { nodes, module } of units) noteUses(nodes, module);
  return units.filter(({ nodes }) => !used.has(nodes));
}

/**
 * The modules' markup in the order in which it would render: each component stands, once, where it
 * is first used. The modules are left as they are.
 */
export function compose(modules: LinkedModule[]): Node[] {
  const placed = new Set<Node[]>();

  /** `children` is emptied by the slot that takes them. */
  function expand(nodes: Node[], module: LinkedModule, children: Node[]): Node[] {
    return nodes.flatMap((node) => {
      if (!isElement(node)) return node === SLOT ? [node, ...children.splice(0)] : node;
      const own = expand(node.childNodes, module, children);
      const unit = node.isComponent ? unitOf(module, { name: node.tagName }) : undefined;
      return { ...node, childNodes: [...(unit ? place(unit, own) : []), ...own] };
    });
  }

  function place({ nodes, module }: Unit, children: Node[] = []): Node[] {
    if (placed.has(nodes)) return [];
    placed.add(nodes);
    return expand(nodes, module, children);
  }

  return [...rootsOf(modules), ...unitsOf(modules)].flatMap((unit) => place(unit));
}
