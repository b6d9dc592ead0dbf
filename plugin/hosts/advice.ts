const FINISHED_SITE = 'run "midday <dir>" on the finished site';
const NO_PAGE = 'No page passes through this plugin';

export function hasPlugin(plugins: readonly { name: string }[], prefix: string): boolean {
  return plugins.some(({ name }) => name.startsWith(prefix));
}

/** What to use instead, where the plugin can reach no page. Nothing if components make up for that. */
export function adviceFor(
  plugins: readonly { name: string }[],
  hasComponents: boolean,
): string | undefined {
  const has = (prefix: string) => hasPlugin(plugins, prefix);
  if (has('astro:')) {
    return `${NO_PAGE} in Astro. Add "vite-plugin-midday/astro" to its integrations instead.`;
  }
  if (hasComponents) return;
  const hook = has('vitepress')
    ? 'the transformHtml hook'
    : has('vite-plugin-sveltekit') && 'transformPageChunk';
  return hook
    ? `${NO_PAGE}. Call transformHtml from "vite-plugin-midday/html" in ${hook}, or ${FINISHED_SITE}.`
    : `${NO_PAGE}. Add an HTML plugin, use "vite-plugin-midday/astro", "vite-plugin-midday/eleventy" or "vite-plugin-midday/html", or ${FINISHED_SITE}. For pages that a backend renders, import "vite-plugin-midday/auto" in place of this plugin.`;
}
