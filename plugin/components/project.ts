import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Manifest } from '../../runtime/manifest.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { mentionsUs } from '../html/parse.ts';
import { planPage } from '../html/planPage.ts';
import type { Options } from '../options.ts';
import { createGraph, type Resolve } from './graph.ts';
import { knownVariants } from './knownVariants.ts';

export const MANIFEST_ID = 'virtual:midday/manifest';
const RESOLVED = `\0${MANIFEST_ID}/`;

const SOURCES = '{src,app}/**/*.{jsx,tsx,vue,svelte}';
const NUXT_SOURCES = ['app.vue', '{layouts,pages}/**/*.{vue,jsx,tsx}'];

export interface ProjectContext {
  root: string;
  /** The build's inputs: pages, or scripts. */
  inputs: string[];
  options: Options;
  resolveImport: Resolve;
  /** The folder of Astro's pages. */
  routes?: string;
  /** The files of the components that a template may use with no import, by name. */
  autoImports?: Map<string, string>;
}

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/');
}

export function isPage(file: string): boolean {
  return /\.html?$/.test(file);
}

export function inputsOf(input: string | string[] | Record<string, string> | undefined): string[] {
  return typeof input === 'string' ? [input] : Object.values(input ?? {});
}

/** A bundler's project: its pages, and the components that render into each. */
export function createProject(context: ProjectContext) {
  const { root, inputs, options, resolveImport, routes, autoImports } = context;
  // Resolving the manifest starts a crawl, so a crawl must not resolve the manifest.
  const crawl = createGraph(
    root,
    async (source, importer) =>
      source === MANIFEST_ID ? undefined : resolveImport(source, importer),
    autoImports,
  );
  const entries = inputs.map((input) => resolve(root, input));
  const pages = entries.filter(isPage);
  const served = new Set<string>();
  const scripts = entries.filter((entry) => !pages.includes(entry));

  /** With no page of its own, an app is its inputs and, for a framework that routes by file, its sources. */
  async function looseComponents() {
    const reached = await crawl(scripts);
    if (reached.nodes.length) return reached;
    const files = await glob(autoImports ? NUXT_SOURCES : SOURCES, { cwd: root, absolute: true });
    return crawl(files.toSorted());
  }

  /** `page` counts from the root. It is empty for an app with no page. */
  async function survey(page: string): Promise<{ manifest: Manifest; diagnostics: Diagnostic[] }> {
    const path = resolve(root, page);
    const source = isPage(page) ? await readFile(path, 'utf8') : '';
    const components = page
      ? (await crawl([path], mentionsUs(source))).nodes
      : (await looseComponents()).nodes;
    return planPage(source, {
      options: { ...options, routing: false },
      file: page || undefined,
      components,
      scriptUrl: false,
    });
  }

  /** Shallow ones first, and in each folder its index. */
  async function routePages() {
    const files = routes
      ? await glob('**/*.astro', { cwd: routes, absolute: true, ignore: '**/_*' })
      : [];
    const rank = (file: string) =>
      file.split('/').length * 2 - Number(file.endsWith('/index.astro'));
    return files.toSorted().sort((a, b) => rank(a) - rank(b));
  }

  async function pageOf(file: string) {
    for (const page of [...pages, ...served, ...(await routePages())])
      if ((await crawl([page])).files.has(file)) return page;
    return pages[0];
  }

  return {
    root,
    survey,
    routePages,
    hasPages: pages.length > 0,
    /** The first variants of a component's elements, where every page that renders it agrees. */
    async knownVariantsIn(file: string): Promise<Map<number, string>> {
      if (!pages.length) return knownVariants((await looseComponents()).modules, file);
      const modules = [];
      for (const page of [...pages, ...served]) {
        const reached = await crawl([page]);
        if (!reached.files.has(file)) continue;
        // Its own sections may come before the app.
        if (mentionsUs(await readFile(page, 'utf8'))) return new Map();
        modules.push(...reached.modules);
      }
      return knownVariants(modules, file);
    },
    /** For a page that the bundler made up, they are those of the script inputs. */
    async componentsOf(path: string, isAnnotated: boolean) {
      const reached = await crawl([path], isAnnotated);
      // A dev server also serves pages that are not among the inputs.
      if (!pages.includes(resolve(path)) && existsSync(path)) served.add(resolve(path));
      return reached.files.size > 1 || pages.length
        ? reached.nodes
        : (await crawl(scripts, isAnnotated)).nodes;
    },
    /** Each importer gets the manifest of the first page that it is part of. */
    async resolveManifest(importer = '') {
      const file = resolve(importer.split('?')[0] ?? '');
      const page = await pageOf(file);
      // In hex, so that no other plugin takes it for a page, and no URL re-encodes it.
      return RESOLVED + Buffer.from(page ? toPosix(relative(root, page)) : '').toString('hex');
    },
    async loadManifest(id: string) {
      if (!id.startsWith(RESOLVED)) return;
      const { manifest } = await survey(Buffer.from(id.slice(RESOLVED.length), 'hex').toString());
      return [
        `export const sections = ${JSON.stringify(manifest.sections)};`,
        `export const headings = ${JSON.stringify(manifest.headings)};`,
        'export default { sections, headings };',
      ].join('\n');
    },
  };
}

export type Project = ReturnType<typeof createProject>;
