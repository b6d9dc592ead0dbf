import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { mentionsUs } from '../html/parse.ts';
import { find, type Node } from '../scan/markup.ts';
import { compose, type LinkedModule } from './compose.ts';
import { emptyModule, readScriptModule, type Module } from './module.ts';
import { readAstroModule } from './readAstro.ts';
import { readTemplateModule } from './readTemplate.ts';

export type Resolve = (source: string, importer: string) => Promise<string | undefined>;

export interface Crawl {
  files: Set<string>;
  modules: LinkedModule[];
  /** The components' markup. Empty if neither it nor the page is annotated. */
  nodes: Node[];
}

const SOURCE = /^(?!.*[/\\]node_modules[/\\])[^\0?]*\.([cm]?[jt]sx?|vue|svelte|astro|html?)$/;

function readHtmlModule(code: string): Module {
  const module = emptyModule();
  for (const [, attributes = '', script = ''] of code.matchAll(
    /<script\b([^>]*)>([^]*?)<\/script/gi,
  )) {
    if (!/\btype\s*=\s*["']?module/i.test(attributes)) continue;
    const source = /\bsrc\s*=\s*["']?([^"'\s?]+)/i.exec(attributes)?.[1];
    if (source) module.imports.push(/^[./]/.test(source) ? source : `./${source}`);
    else module.imports.push(...readScriptModule('inline.js', script).imports);
  }
  return module;
}

function readModule(file: string, code: string): Module | Promise<Module> {
  if (/\.html?$/.test(file)) return readHtmlModule(code);
  if (file.endsWith('.astro')) return readAstroModule(file, code);
  return (/\.(vue|svelte)$/.test(file) ? readTemplateModule : readScriptModule)(file, code);
}

/** Adds the imports that a host makes for a template, as Nuxt does for the components that it finds. */
function withAutoImports(module: Module, autoImports?: Map<string, string>): Module {
  if (!autoImports) return module;
  const imports = [...module.imports];
  const locals = new Map(module.locals);
  find([...module.units.values()].flat(), ({ tagName }) => {
    const source = autoImports.get(tagName) ?? autoImports.get(tagName.replace(/^Lazy/, ''));
    if (source && !locals.has(tagName)) {
      imports.push(source);
      locals.set(tagName, { name: 'default', source });
    }
    return false;
  });
  return { ...module, imports, locals };
}

/**
 * Reads an app's own source from its entries, off the disk. The host's module graph would not do:
 * in dev it is empty when the page is served, and in a build when the manifest is imported.
 */
export function createGraph(
  root: string,
  resolveImport: Resolve,
  autoImports?: Map<string, string>,
) {
  const cache = new Map<string, { code: string; module: Module }>();

  async function load(file: string) {
    const code = await readFile(file, 'utf8').catch(() => '');
    let entry = cache.get(file);
    if (entry?.code !== code) {
      entry = { code, module: await readModule(file, code) };
      cache.set(file, entry);
    }
    return entry;
  }

  async function locate(source: string, importer: string) {
    if (source.startsWith('/') && existsSync(join(root, source))) return join(root, source);
    return resolveImport(source, importer).catch(() => undefined);
  }

  return async function crawl(entries: string[], isAnnotated = false): Promise<Crawl> {
    const modules = new Map<string, LinkedModule>();

    async function visit(path: string | undefined): Promise<LinkedModule | undefined> {
      if (!path || !SOURCE.test(path)) return;
      const file = resolve(path);
      if (modules.has(file)) return modules.get(file);
      const { code, module: read } = await load(file);
      const module = withAutoImports(read, autoImports);
      const linked: LinkedModule = { ...module, resolved: new Map() };
      modules.set(file, linked);
      isAnnotated ||= module.units.size > 0 && mentionsUs(code);
      for (const source of module.imports) {
        const imported = await visit(await locate(source, file));
        if (imported) linked.resolved.set(source, imported);
      }
      if (module.globs.length) {
        const patterns = module.globs.map((pattern) => pattern.replace(/^\//, `${root}/`));
        const matches = await glob(patterns, { cwd: dirname(file), absolute: true });
        for (const match of matches.toSorted()) await visit(match);
      }
      return linked;
    }

    for (const entry of entries) await visit(entry);
    return {
      files: new Set(modules.keys()),
      modules: [...modules.values()],
      nodes: isAnnotated ? compose([...modules.values()]) : [],
    };
  };
}
