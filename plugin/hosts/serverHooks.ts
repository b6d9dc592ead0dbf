import { fileURLToPath } from 'node:url';
import type { Plugin, PluginOption } from 'vite';
import { toPosix } from '../components/project.ts';
import { hasPlugin } from './advice.ts';

export function serverPath(name: string): string {
  return toPosix(fileURLToPath(new URL(`../server/${name}.js`, import.meta.url)));
}

/**
 * These hosts give a Vite plugin no hook for their pages. So a statement is added to the module
 * that every page passes through: known by its id, and by the code that the statement relies on.
 */
const HOSTS: { id: RegExp; code: RegExp; wrap: string }[] = [
  {
    id: /virtual:react-router\/server-build$/,
    code: /\bconst entry = { module:/,
    wrap: 'entry.module = { ...entry.module, default: __midday.paintResponses(entry.module.default) };',
  },
  {
    id: /\/@tanstack\/start-server-core\/.*\/createStartHandler\.js/,
    code: /^function createStartHandler\(/m,
    wrap: 'createStartHandler = ((create) => (...args) => __midday.paintResponses(create(...args)))(createStartHandler);',
  },
  {
    // SvelteKit.
    id: /\/generated\/(.+\/)?server(\/internal)?\.js/,
    code: /^export async function get_hooks\(/m,
    wrap: 'get_hooks = ((get) => async () => __midday.paintKitPages(await get()))(get_hooks);',
  },
];

/** Whether React will hydrate pages that we have given an attribute. */
export function hasReactServer(plugins: readonly { name: string }[]): boolean {
  return hasPlugin(plugins, 'react-router') || hasPlugin(plugins, 'tanstack-react-start');
}

export function hasServerHook(plugins: readonly { name: string }[]): boolean {
  const hosts = ['react-router', 'tanstack-start', 'vite-plugin-sveltekit', 'nuxt:'];
  return hosts.some((name) => hasPlugin(plugins, name));
}

async function flatten(option: PluginOption): Promise<{ name: string }[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value && 'name' in value ? [value] : [];
}

/** Has a server's build take in what `plugin/server` imports: where it runs, our package may be absent. */
export function serverPackagesPlugin(isFor: (plugins: { name: string }[]) => boolean): Plugin {
  const noExternal = ['parse5', 'entities', 'magic-string', '@jridgewell/sourcemap-codec'];
  let isNeeded = false;
  return {
    name: 'midday:server-packages',
    apply: 'build',
    async config({ plugins }) {
      isNeeded = isFor(await flatten(plugins));
      // Vite 5 has no environments, and never calls the next hook.
      return isNeeded ? { ssr: { noExternal } } : null;
    },
    configEnvironment: (name) =>
      isNeeded && name !== 'client' ? { resolve: { noExternal } } : null,
  };
}

/** Gives the pages that a framework's server renders their first variants. */
export function serverHooksPlugin(): Plugin {
  return {
    name: 'midday:server',
    transform(code, id, options) {
      const host = options?.ssr && HOSTS.find((each) => each.id.test(id) && each.code.test(code));
      if (!host) return null;
      const hooks = JSON.stringify(serverPath('hooks'));
      return { code: `${code}\nimport * as __midday from ${hooks};\n${host.wrap}\n`, map: null };
    },
  };
}
