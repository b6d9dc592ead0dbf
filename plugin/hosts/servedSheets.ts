import type { ViteDevServer } from 'vite';
import { sheetReader, type ReadSheet } from '../css/pageStyles.ts';
import { encodePath } from '../html/urls.ts';
import { textIn } from '../site/siteFiles.ts';

/** A stylesheet as the dev server sends it to a `<link>`: through Sass, Tailwind and their like. */
async function servedText(server: ViteDevServer, path: string): Promise<string | undefined> {
  const { publicDir } = server.config;
  const asItIs = publicDir ? textIn(publicDir, path) : undefined;
  if (asItIs !== undefined || !/\.(p?css|s[ac]ss|less|styl)$/.test(path)) return asItIs;
  const result = await server.transformRequest(`/${encodePath(path)}?direct`).catch(() => null);
  return result?.code;
}

/** Planning cannot wait for a sheet. So it is run again once those that it asked for have come. */
export async function withServedSheets<Plan>(
  server: ViteDevServer,
  plan: (readSheet: ReadSheet) => Plan,
): Promise<Plan> {
  const texts = new Map<string, string | undefined>();
  for (;;) {
    const missing: string[] = [];
    const result = plan(
      sheetReader((path) => {
        if (!texts.has(path)) missing.push(path);
        return texts.get(path);
      }),
    );
    if (!missing.length) return result;
    for (const path of missing) texts.set(path, await servedText(server, path));
  }
}
