import type { Plugin } from 'vite';
import { checkOptions, type Options } from '../options.ts';
import { serverPath } from './serverHooks.ts';
import { vitePlugins } from './vitePlugins.ts';

export type { Options };

// The parts of Nuxt's module API that are used.
interface NitroConfig {
  plugins?: string[];
}

interface Hooks {
  'nitro:config'(config: NitroConfig): void;
  'components:extend'(components: { pascalName: string; filePath: string }[]): void;
  'prepare:types'(types: { references: object[] }): void;
}

interface Nuxt {
  options: { midday?: Options | false; vite: { plugins?: Plugin[] } };
  hook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void;
}

/** A Nuxt module. Options beside its name in `modules` win over those under `midday`. */
export default function midday(inline: Options | undefined, host: object): void {
  const nuxt = host as Nuxt;
  if (nuxt.options.midday === false) return;
  checkOptions(nuxt.options.midday ?? {});
  const options = { ...nuxt.options.midday, ...inline };
  const autoImports = new Map<string, string>();
  (nuxt.options.vite.plugins ??= []).push(...vitePlugins(options, autoImports));

  nuxt.hook('components:extend', (components) => {
    autoImports.clear();
    for (const { pascalName, filePath } of components) autoImports.set(pascalName, filePath);
  });
  nuxt.hook('nitro:config', (nitro) => {
    (nitro.plugins ??= []).push(serverPath('hooks'));
  });
  nuxt.hook('prepare:types', ({ references }) => {
    references.push({ types: 'vite-plugin-midday/client' });
  });
}

// From this, Nuxt's types learn of the `midday` key.
midday.getMeta = async () => ({ name: 'vite-plugin-midday', configKey: 'midday' });
