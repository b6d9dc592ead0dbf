import { relative } from 'node:path';
import { toPosix } from '../components/project.ts';
import { checkOptions, type Options } from '../options.ts';
import { rewriteOrThrow } from '../site/rewriteSite.ts';

export type { Options };

interface Build {
  directories: { output: string };
  outputMode: string;
  results: { outputPath: string | false }[];
}

/** The part of Eleventy's configuration API that is used. */
interface EleventyConfig {
  on(event: 'eleventy.after', listener: (build: Build) => void): void;
}

/** Runs after each build, not as a transform: only then are all pages, and other plugins' edits, there. */
export default function midday(eleventy: EleventyConfig, options: Options = {}): void {
  checkOptions(options);
  eleventy.on('eleventy.after', ({ directories: { output }, outputMode, results }) => {
    if (outputMode !== 'fs') return;
    const files = results
      .flatMap(({ outputPath }) => (outputPath ? toPosix(relative(output, outputPath)) : []))
      .filter((file) => /\.html?$/.test(file));
    rewriteOrThrow(output, {
      options,
      files,
      onWarning: (line) => console.warn(`[midday] ${line}`),
    });
  });
}
