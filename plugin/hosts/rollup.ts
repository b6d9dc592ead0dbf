import type { Plugin } from 'rollup';
import { componentPlugins, type ComponentHost } from '../components/componentPlugins.ts';
import { createProject, inputsOf, MANIFEST_ID, type Project } from '../components/project.ts';
import { checkOptions, type Options } from '../options.ts';
import { createBundleRewriter } from '../site/rewriteBundle.ts';
import { adviceFor } from './advice.ts';

export type { Options };

export default function midday(options: Options = {}): Plugin[] {
  checkOptions(options);
  const host: ComponentHost = { options, usesRefs: true };
  const rewriter = createBundleRewriter();
  let project: Project;

  const pages: Plugin = {
    name: 'midday',
    buildStart({ input }) {
      project = createProject({
        root: process.cwd(),
        inputs: inputsOf(input),
        options,
        resolveImport: async (source, importer) => (await this.resolve(source, importer))?.id,
      });
    },
    resolveId: (id, importer) => (id === MANIFEST_ID ? project.resolveManifest(importer) : null),
    load: (id) => project.loadManifest(id),
    // Such an output has to be one chunk, so it takes in the parts.
    outputOptions: (output) =>
      output.file || /^(iife|umd)$/.test(output.format ?? '')
        ? { ...output, inlineDynamicImports: true }
        : null,
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        await rewriter.rewrite(this, bundle, { project, options, log: (line) => this.info(line) });
      },
    },
    closeBundle() {
      rewriter.finish(this, adviceFor([], !!host.hasAnnotatedComponent));
    },
  };

  const [components, vue] = componentPlugins(host) as unknown as [Plugin, Plugin];
  // Rollup has no `enforce`, and Vue's output must be seen after its plugin wherever ours stands.
  const late = { ...vue, transform: { order: 'post', handler: vue.transform } } as Plugin;
  return [components, late, pages];
}
