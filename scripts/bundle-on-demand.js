// Bundles the script of Astro's pages on demand into dist/on-demand: a start, and a file for each feature and part.
import { build } from 'rolldown';
import { TARGET } from './compatibility/oldest.js';

/** What features share, in three files. Left to itself, the bundler makes a dozen, which gzip worse. */
const groups = Object.entries({
  core: /runtime[\\/](core|events|attributes|spy.attributeTable|navs|start.eachElement|wipe.addOns)/,
  sections: /runtime[\\/](spy|navigation)[\\/](?!parts|attributeTable|toc|progress|restoration)/,
  strips: /runtime[\\/]wipe[\\/](?!parts|auto|shape|theme|only)/,
}).map(([name, test]) => ({ name, test, minShareCount: 2 }));

await build({
  input: 'dist/runtime/entries/astroOnDemand.js',
  transform: { target: TARGET },
  output: {
    dir: 'dist/on-demand',
    entryFileNames: 'midday-start-[hash].js',
    chunkFileNames: ({ name }) => `${name.startsWith('midday-') ? '' : 'midday-'}[name]-[hash].js`,
    codeSplitting: { groups },
    minify: true,
    comments: false,
  },
});
