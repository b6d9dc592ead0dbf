import type { Plugin } from 'vite';
import { ONLY } from '../../runtime/attributes.ts';
import { onlyRules } from '../../runtime/wipe/only/rules.ts';
import { fileOf } from './componentPlugins.ts';

const STYLESHEET = /^\/@midday-only\/([\da-f]+)\/only\.css/;
const WRITTEN = new RegExp(`(?<=[\\s:])${ONLY}=(?:"([^"{]*)"|'([^'{]*)')?`, 'g');

/**
 * Has a component with `data-midday-only` import the stylesheet for its first paint, so that the
 * host links it. For an app with no page in which we could.
 */
export function onlyStylesPlugins(isNeeded: (environment?: { name: string }) => boolean): Plugin[] {
  const valuesIn = new Map<string, string[]>();
  return [
    {
      name: 'midday:only',
      enforce: 'pre',
      resolveId: (id) => (STYLESHEET.test(id) ? id : null),
      load(id) {
        const hex = STYLESHEET.exec(id)?.[1];
        return hex ? onlyRules(JSON.parse(Buffer.from(hex, 'hex').toString()) as string[]) : null;
      },
      transform: {
        order: 'pre',
        handler(code, id) {
          const file = fileOf(id);
          if (!file || !/\.([jt]sx|vue|svelte|astro)$/.test(file) || id.includes('?astro')) return;
          const values = [...code.matchAll(WRITTEN)].map((match) => match[1] ?? match[2] ?? '');
          if (values.length && isNeeded(this.environment)) valuesIn.set(id, values);
          else valuesIn.delete(id);
        },
      },
    },
    {
      // By now each of those files is plain JavaScript, and the host has yet to read its imports.
      name: 'midday:only-import',
      enforce: 'post',
      transform(code, id) {
        const values = valuesIn.get(id);
        if (!values) return null;
        const hex = Buffer.from(JSON.stringify([...new Set(values)])).toString('hex');
        return { code: `${code}\nimport '/@midday-only/${hex}/only.css';\n`, map: null };
      },
    },
  ];
}
