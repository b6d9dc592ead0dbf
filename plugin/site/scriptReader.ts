import { posix } from 'node:path';

const IMPORT = /\b(?:from|import)\s*\(?\s*["'`](\.\.?\/[^"'`?#\s]+)/g;

/** Reads a script together with the modules that it imports: a bundler moves shared code into those. */
export function scriptReader(read: (path: string) => string | undefined): typeof read {
  return (entry) => {
    const paths = new Set([entry]);
    const texts: string[] = [];
    for (const path of paths) {
      const text = read(path);
      if (text === undefined) continue;
      texts.push(text);
      for (const [, source = ''] of text.matchAll(IMPORT))
        paths.add(posix.join(path, '..', source));
    }
    return texts.length ? texts.join('\n') : undefined;
  };
}
