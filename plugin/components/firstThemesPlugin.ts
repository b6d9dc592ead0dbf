import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { THEME } from '../../runtime/attributes.ts';
import { writeFirstTheme } from '../html/firstTheme.ts';
import { markedWith, scanMarkup } from '../scan/scan.ts';
import { parseScript } from './ast.ts';
import { fileOf } from './componentPlugins.ts';
import { createJsxReader } from './readJsx.ts';
import { readTemplateModule } from './readTemplate.ts';

/**
 * Has a server that we have no hook in render the theme of a component's first variant. The
 * browser's build is left without: a framework would write it again whenever it renders the class.
 */
export function firstThemesPlugin(isNeeded: () => boolean): Plugin {
  return {
    name: 'midday:first-themes',
    enforce: 'pre',
    transform: {
      order: 'pre',
      async handler(code, id, options) {
        const file = fileOf(id) ?? '';
        const isJsx = /\.[jt]sx$/.test(file);
        const isComponent = isJsx || /\.(vue|svelte)$/.test(file);
        if (!options?.ssr || !isComponent || !code.includes(THEME) || !isNeeded()) return null;

        const nodes = isJsx
          ? createJsxReader(file, code).read(parseScript(file, code)?.program)
          : (await readTemplateModule(file, code)).units.get('default');
        const insertions = markedWith(scanMarkup(nodes ?? []), THEME)
          .filter((element) => !element.isComponent)
          .flatMap((element) => writeFirstTheme(element, code, isJsx ? 'className' : 'class'));
        if (!insertions.length) return null;
        const edit = new MagicString(code);
        for (const { offset, text } of insertions) edit.appendLeft(offset, text);
        const map = edit.generateMap({ source: file, hires: 'boundary', includeContent: true });
        return { code: edit.toString(), map: map.toString() };
      },
    },
  };
}
