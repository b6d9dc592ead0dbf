// Bundles the script of Astro's pages on demand into dist/on-demand: a start, and a file for each feature and part.
import { build } from 'rolldown';
import { TARGET } from './compatibility/oldest.js';

await build({
  input: 'dist/runtime/astroOnDemand.js',
  transform: { target: TARGET },
  output: {
    dir: 'dist/on-demand',
    entryFileNames: 'midday-start-[hash].js',
    chunkFileNames: ({ name }) => `${name.startsWith('midday-') ? '' : 'midday-'}[name]-[hash].js`,
    minify: true,
    comments: false,
  },
});
