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

/** A script as it is on the disk, with the author's modules that it imports. Packages show by their names. */
async function sourceText(server: ViteDevServer, path: string): Promise<string | undefined> {
  const { root, publicDir } = server.config;
  const asItIs = publicDir ? textIn(publicDir, path) : undefined;
  if (asItIs !== undefined || textIn(root, path) === undefined) return asItIs;
  const { files } = await createGraph(root, resolverOf(server))([join(root, path)]);
  const texts = [...files].map((file) => textIn(dirname(file), basename(file)));
  return files.size ? texts.join('\n') : textIn(root, path);
}

/** Planning cannot wait for a file. So it is run again once those that it asked for have come. */
export async function withServedFiles<Plan>(
  server: ViteDevServer,
  plan: (readers: Pick<PageContext, 'readSheet' | 'readScript'>) => Plan,
): Promise<{ plan: Plan; read(path: string): string | undefined }> {
  const texts = new Map<string, string | undefined>();
  for (;;) {
    const missing = new Map<string, typeof servedText>();
    const reader = (load: typeof servedText) => (path: string) => {
      if (!texts.has(path)) missing.set(path, load);
      return texts.get(path);
    };
    const result = plan({
      readSheet: sheetReader(reader(servedText)),
      readScript: reader(sourceText),
    });
    if (!missing.size) return { plan: result, read: (path) => texts.get(path) };
    for (const [path, load] of missing) texts.set(path, await load(server, path));
  }
}
