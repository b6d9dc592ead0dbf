import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { ELEMENT, VARIANT } from '../../runtime/attributes.ts';
import { fileOf } from './componentPlugins.ts';
import type { Project } from './project.ts';
import { withVite5HotUpdate } from './vite5.ts';

const mentionsIn = (code: string) =>
  [...code.matchAll(new RegExp(ELEMENT, 'g'))].map(({ index }) => index);

/** For each mention of the attribute in a file, in order: its first variant, where that is known. */
async function variantsIn(project: Project, file: string): Promise<(string | undefined)[]> {
  const known = await project.knownVariantsIn(resolve(file));
  const source = known.size ? await readFile(file, 'utf8') : '';
  // Another name would need escaping, which differs from one template language to the next.
  return mentionsIn(source).map((offset) => known.get(offset)?.match(/^[\w-]+$/)?.[0]);
}

/**
 * Writes an element's first variant into its component, so that a server that we have no hook in
 * renders it, and the browser hydrates the same. `projectIn` gives nothing where we have a hook.
 */
export function knownVariantsPlugin(
  projectIn: (environment?: { name: string }) => Project | undefined,
): Plugin {
  /** By environment, and then by file. */
  const written = new Map<string | undefined, Map<string, string>>();
  return withVite5HotUpdate({
    name: 'midday:first-variants',
    enforce: 'pre',
    transform: {
      order: 'pre',
      async handler(code, id) {
        const file = fileOf(id);
        const project = projectIn(this.environment);
        const isComponent = file && /\.([jt]sx|vue|svelte)$/.test(file);
        if (!project || !isComponent || !code.includes(ELEMENT)) return null;
        const variants = await variantsIn(project, file);
        const name = this.environment?.name;
        written.set(name, (written.get(name) ?? new Map()).set(file, variants.join()));
        // The code has been edited since it was read, so its attributes are found by their order.
        const offsets = mentionsIn(code);
        if (offsets.length !== variants.length || !variants.some(Boolean)) return null;
        const edit = new MagicString(code);
        offsets.forEach((offset, index) => {
          if (variants[index]) edit.appendLeft(offset, `${VARIANT}="${variants[index]}" `);
        });
        const map = edit.generateMap({ source: file, hires: 'boundary', includeContent: true });
        return { code: edit.toString(), map: map.toString() };
      },
    },
    // An edit to a section's file may change what its header's file should say.
    async hotUpdate() {
      const { name, moduleGraph } = this.environment;
      const project = projectIn(this.environment);
      if (!project) return;
      for (const [file, variants] of written.get(name) ?? []) {
        if ((await variantsIn(project, file)).join() !== variants) moduleGraph.onFileChange(file);
      }
    },
  });
}
