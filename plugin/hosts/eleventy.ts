import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { toPosix } from '../components/project.ts';
import { transformHtml } from '../html/index.ts';
import { mentionsUs } from '../html/parse.ts';
import { pathUnder } from '../html/urls.ts';
import { checkOptions, type Options } from '../options.ts';
import { sourcesIn } from '../site/costs.ts';
import { rewriteOrThrow } from '../site/rewriteSite.ts';

export type { Options };

interface Build {
  directories: { input: string; output: string };
  outputMode: string;
  results: { outputPath: string | false; content: unknown }[];
}

/** The part of Eleventy's configuration API that is used. */
interface EleventyConfig {
  pathPrefix?: string;
  on(event: 'eleventy.after', listener: (build: Build) => void): void;
}

/** Runs after each build, not as a transform: only then are all pages, and other plugins' edits, there. */
export default function midday(eleventy: EleventyConfig, options: Options = {}): void {
  checkOptions(options);
  eleventy.on('eleventy.after', ({ directories: { input, output }, outputMode, results }) => {
    const pages = results.filter(({ outputPath }) => outputPath && /\.html?$/.test(outputPath));
    if (outputMode !== 'fs') {
      // Nothing is written, so there is nowhere to put a script file.
      for (const page of pages) page.content = transformHtml(String(page.content), options).html;
      return;
    }
    const lines = rewriteOrThrow(output, {
      options,
      pathOfUrl: pathUnder([eleventy.pathPrefix ?? '/']),
      sourceOf: sourcesIn('.', input, '.', 'public'),
      files: results.flatMap(({ outputPath }) =>
        outputPath ? toPosix(relative(output, outputPath)) : [],
      ),
      onWarning: (line) => console.warn(`[midday] ${line}`),
    });
    for (const line of lines) console.log(`[midday] ${line}`);
    // The dev server morphs the open page into this text.
    for (const page of pages) {
      if (mentionsUs(String(page.content)))
        page.content = readFileSync(String(page.outputPath), 'utf8');
    }
  });
}
