import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, ResolvedConfig } from 'vite';
import { WARNINGS_EVENT, type Report, type Warning } from '../../runtime/inspector/warning.ts';
import { decode, stemOf } from '../../runtime/core/fragment.ts';
import { toPosix, type Project } from '../components/project.ts';
import { format } from '../diagnostics.ts';
import type { Options } from '../options.ts';
import { ownersOf } from '../site/dev.ts';

const ID = 'virtual:midday/inspector';
const VITE_CLIENT = /\/dist\/client\/client\.mjs(\?|$)/;

/** Of a page that no build of ours sees whole, whether it is rendered ahead or on demand. */
const RENDERED = 'This page gets the full runtime, since components render it.';

/** Reads a line as `format` writes it. */
function warningFrom(line: string, root: string): Warning {
  const [, file = '', position = '', message = line] =
    /^(.*?)(:\d+:\d+)? {2}(.*)$/s.exec(line) ?? [];
  if (!file) return { message };
  const path = resolve(root, file);
  return {
    message,
    place: toPosix(relative(root, path)) + position,
    path: existsSync(path) ? path + position : undefined,
  };
}

/**
 * The dev server's inspector. `record` is to be told each served page's warnings. A host that shows
 * us no page gets those of its components.
 */
export function createInspector(options: Options, getProject: () => Project) {
  const recorded = new Map<string, { lines: string[]; kind?: string }>();
  let config: ResolvedConfig;

  function recordAt(pathname: string) {
    const base = config.base.replace(/\/?$/, '/');
    const path = pathname.startsWith(base) ? pathname.slice(base.length - 1) : pathname;
    // Path mode's sections belong to their page, and any other path to a single-page app's.
    const pages = [decode(path).slice(1), ...(ownersOf(path)?.files ?? []), 'index.html'];
    return pages.map((page) => recorded.get(stemOf(`/${page}`))).find(Boolean);
  }

  /** Where files are routes, each is a page by itself, and the one that the path names goes first. */
  async function sourceLinesFor(pathname: string): Promise<string[]> {
    const project = getProject();
    const isNamed = (route: string) =>
      stemOf(route.replace(/\.\w+$/, '')).endsWith(stemOf(decode(pathname)));
    const routes = (await project.routePages()).sort(
      (a, b) => Number(isNamed(b)) - Number(isNamed(a)),
    );
    const lines: string[] = [];
    for (const page of routes.length ? routes : ['']) {
      const { diagnostics } = await project.survey(page);
      lines.push(...diagnostics.map((diagnostic) => format(diagnostic, page)));
    }
    return [...new Set(lines)];
  }

  async function warningsAt(pathname: string): Promise<Warning[]> {
    const read = (lines: string[]) => lines.map((line) => warningFrom(line, config.root));
    const lines = recordAt(pathname)?.lines;
    const ofPage = lines && read(lines);
    if (ofPage?.every(({ path }) => path)) return ofPage;
    const ofSources = read(await sourceLinesFor(pathname));
    // A rendered page is no file, but the same problem may show in what it was rendered from.
    return (
      ofPage?.map((warning) => {
        const index = warning.path
          ? -1
          : ofSources.findIndex(({ message }) => message === warning.message);
        return index < 0 ? warning : (ofSources.splice(index, 1)[0] as Warning);
      }) ?? ofSources
    );
  }

  const plugin: Plugin = {
    name: 'midday:inspector',
    // Vitest serves its pages in the mode "test".
    apply: (_, { command, mode }) =>
      command === 'serve' && mode !== 'test' && options.inspector !== false,
    configureServer(server) {
      config = server.config;
      server.ws.on(WARNINGS_EVENT, async (pathname: unknown, client) => {
        const warnings = await warningsAt(String(pathname)).catch((error: Error) => [
          { message: error.message },
        ]);
        const kind = recordAt(String(pathname))?.kind ?? RENDERED;
        client.send(WARNINGS_EVENT, { warnings, kind } satisfies Report);
      });
    },
    // Every host's pages load Vite's client, and some let no plugin add to their HTML.
    transform(code, id) {
      if (!VITE_CLIENT.test(id) || !code.includes('createHotContext')) return null;
      return {
        code: `${code}\nif (typeof document !== 'undefined') import('${ID}');\n`,
        map: null,
      };
    },
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id !== `\0${ID}`) return null;
      const path = fileURLToPath(new URL('../../runtime/inspector/start.js', import.meta.url));
      const editor = `${config.base.replace(/\/?$/, '/')}__open-in-editor`;
      return [
        `import { start } from ${JSON.stringify(toPosix(path))};`,
        // Vite would take `new URL(…, import.meta.url)` for an asset.
        'const here = import.meta.url;',
        `const editorUrl = new URL(${JSON.stringify(editor)}, here).href;`,
        `start({ hot: import.meta.hot, editorUrl, offset: ${options.offset}, line: ${JSON.stringify(options.line)} });`,
      ].join('\n');
    },
  };

  return {
    plugin,
    record(page: string, lines: string[], kind?: string): void {
      recorded.set(stemOf(`/${page}`), { lines, kind });
    },
  };
}
