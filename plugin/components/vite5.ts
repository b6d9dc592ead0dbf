import type { HmrContext, Plugin } from 'vite';

/** Has Vite 5 call a plugin's `hotUpdate`, with its one module graph for an environment's. */
export function withVite5HotUpdate(plugin: Plugin): Plugin {
  const { hotUpdate } = plugin;
  if (typeof hotUpdate !== 'function') return plugin;
  return {
    ...plugin,
    // Later versions do not call this on a plugin that has both.
    handleHotUpdate(context: HmrContext) {
      const environment = { moduleGraph: context.server.moduleGraph };
      return Reflect.apply(hotUpdate, { environment }, [context]);
    },
  };
}
