import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { format } from '../diagnostics.ts';
import type { Feature } from '../features.ts';
import { mentionsUs } from '../html/parse.ts';
import type { Options } from '../options.ts';
import { instrumentJsx } from './instrumentJsx.ts';
import {
  allowThemeClass,
  instrumentSvelte,
  instrumentVue,
  templateFeatures,
} from './instrumentTemplate.ts';
import { loadMount, resolveMount } from './mountModule.ts';
import { keepSvelteRules } from './svelteStyles.ts';

export interface ComponentHost {
  options: Options;
  usesRefs: boolean;
  hasSolid?: boolean;
  /** React's development build would log the first variant, which the server adds and it does not render. */
  mutesReact?: boolean;
  /** Set once any component has asked for a feature. */
  hasAnnotatedComponent?: boolean;
}

/** Only a module's main request: those with such a query are its parts, or its text. */
export function fileOf(id: string): string | undefined {
  const [file = '', query = ''] = id.split('?');
  return id.startsWith('\0') || /(^|&)(vue|svelte|raw|url)\b/.test(query) ? undefined : file;
}

function codeAndMapOf(edit: MagicString, source: string) {
  const map = edit.generateMap({ source, hires: 'boundary', includeContent: true });
  return { code: edit.toString(), map: map.toString() };
}

/** Makes annotated JSX, Vue and Svelte components start the runtime. Rollup takes these plugins too. */
export function componentPlugins(host: ComponentHost): [Plugin, Plugin] {
  const { options } = host;
  const vueFeatures = new Map<string, Feature[]>();
  /** For Vite 5, which has no environments. */
  let isServing = false;

  function resultOf(edit: MagicString | undefined, source: string) {
    if (!edit) return null;
    host.hasAnnotatedComponent = true;
    return codeAndMapOf(edit, source);
  }

  async function transformSvelte(file: string, code: string, warn: (line: string) => void) {
    const features = mentionsUs(code) ? templateFeatures(code, options) : [];
    const edit = features.length ? instrumentSvelte(code, features) : new MagicString(code);
    host.hasAnnotatedComponent ||= features.length > 0;
    // A link's own component has no annotation. Nor has another package's, which is not ours to edit.
    if (mentionsUs(code) || !file.includes('node_modules'))
      for (const warning of await keepSvelteRules(edit, options)) warn(format(warning, file));
    return edit.hasChanged() ? codeAndMapOf(edit, file) : null;
  }

  function instrument(file: string, code: string, environment?: { name: string; mode: string }) {
    const isServerComponent = environment?.name === 'rsc';
    const isDev = environment ? environment.mode === 'dev' : isServing;
    if (/\.(vue|md)$/.test(file)) {
      vueFeatures.set(file, templateFeatures(code, options));
      if (isDev && file.endsWith('.vue')) return allowThemeClass(code);
    } else if (/\.[jt]sx$/.test(file) || (/\.m?js$/.test(file) && !file.includes('node_modules'))) {
      const isSolid = /solid-js/.test(code) || (!!host.hasSolid && !/['"]p?react\b/.test(code));
      return instrumentJsx(file, code, {
        options,
        isSolid,
        isDev,
        mutesReact: !!host.mutesReact,
        usesRefs: host.usesRefs && !isServerComponent,
      });
    }
  }

  return [
    {
      name: 'midday:components',
      enforce: 'pre',
      configResolved({ command }) {
        isServing = command === 'serve';
      },
      resolveId: resolveMount,
      load: (id) => loadMount(id, options),
      transform: {
        order: 'pre',
        handler(code, id) {
          const file = fileOf(id);
          if (!file) return null;
          if (file.endsWith('.svelte'))
            return transformSvelte(file, code, (line) => this.warn(line));
          vueFeatures.delete(file);
          if (!mentionsUs(code)) return null;
          return resultOf(instrument(file, code, this.environment), file);
        },
      },
    },
    {
      name: 'midday:vue',
      enforce: 'post',
      transform(code, id) {
        const file = fileOf(id) ?? '';
        const features = vueFeatures.get(file);
        // Markdown is a Vue component only in hosts such as VitePress.
        const isVue = features?.length && (file.endsWith('.vue') || /from ["']vue\b/.test(code));
        return isVue ? resultOf(instrumentVue(code, features), file) : null;
      },
    },
  ];
}
