import { create } from './create.ts';
import type { Report } from './warning.ts';

/** Says which kind of page this is, and lists the warnings. `editorUrl` is the dev server's, which opens a file in the editor. */
export function fillPanel(panel: HTMLElement, { warnings, kind }: Report, editorUrl: string): void {
  const items = warnings.map(({ message, place = '', path = '' }) => {
    const url = `${editorUrl}?file=${encodeURIComponent(path)}`;
    const open = () => void fetch(url, { mode: 'no-cors' });
    const where = path
      ? create(
          'button',
          { title: 'Open in the editor', onclick: open },
          create('code', {}, place),
          message,
        )
      : create('div', {}, create('code', {}, place), message);
    return create('li', {}, where);
  });
  const count = `${warnings.length || 'no'} warning${warnings.length === 1 ? '' : 's'}`;
  panel.replaceChildren(
    create('strong', {}, `midday: ${count}`),
    create('p', {}, kind),
    create('ul', {}, ...items),
  );
}
