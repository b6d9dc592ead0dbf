import { basename, dirname, join } from 'node:path';
import type { ViteDevServer } from 'vite';
import { createGraph } from '../components/graph.ts';
import { sheetReader } from '../css/pageStyles.ts';
import type { PageContext } from '../html/planPage.ts';
import { encodePath } from '../html/urls.ts';
import { textIn } from '../site/siteFiles.ts';
import { resolverOf } from './viteProject.ts';

/** A stylesheet as the dev server sends it to a `<link>`: through Sass, Tailwind and their like. */
async function servedText(server: ViteDevServer, path: string): Promise<string | undefined> {
  const { publicDir } = server.config;
  const asItIs = publicDir ? textIn(publicDir, path) : undefined;
  if (asItIs !== undefined || !/\.(p?css|s[ac]ss|less|styl)$/.test(path)) return asItIs;
  const result = await server.transformRequest(`/${encodePath(path)}?direct`).catch(() => null);
  return result?.code;
}

/** The code in a source file. A dev server serves a page's inline modules under the page's own path. */
export function codeIn(folder: string, file: string): string | undefined {
  const text = textIn(folder, file);
  return /\.(html?|astro)$/.test(file) ? text?.match(/<script\b.*?<\/script/gis)?.join('\n') : text;
}

/**
 * Gives a script as it is on the disk. Only the server knows where its imports lead, so the author's
 * modules that it reaches come with it, each once. Packages show by their names.
 */
function sourceReader(server: ViteDevServer) {
  const { root, publicDir } = server.config;
  const crawl = createGraph(root, resolverOf(server));
  const given = new Set<string>();
  return async (path: string): Promise<string | undefined> => {
    const asItIs = publicDir ? textIn(publicDir, path) : undefined;
    const entry = join(root, path);
    if (asItIs !== undefined || given.has(entry) || textIn(root, path) === undefined) return asItIs;
    const reached = new Set([entry, ...(await crawl([entry])).files]);
    const files = [...reached].filter((file) => !given.has(file));
    for (const file of files) given.add(file);
    return files.map((file) => codeIn(dirname(file), basename(file))).join('\n');
  };
}

/** Planning cannot wait for a file. So it is run again once those that it asked for have come. */
export async function withServedFiles<Plan>(
  server: ViteDevServer,
  plan: (readers: Pick<PageContext, 'readSheet' | 'readScript'>) => Plan,
): Promise<{ plan: Plan; read(path: string): string | undefined }> {
  const texts = new Map<string, string | undefined>();
  const readSource = sourceReader(server);
  for (;;) {
    const missing = new Map<string, typeof readSource>();
    const reader = (load: typeof readSource) => (path: string) => {
      if (!texts.has(path)) missing.set(path, load);
      return texts.get(path);
    };
    const result = plan({
      readSheet: sheetReader(reader((path) => servedText(server, path))),
      readScript: reader(readSource),
    });
    if (!missing.size) return { plan: result, read: (path) => texts.get(path) };
    for (const [path, load] of missing) texts.set(path, await load(path));
  }
}
