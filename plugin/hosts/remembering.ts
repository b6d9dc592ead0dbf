import type { ViteDevServer } from 'vite';
import type { Resolve } from '../components/graph.ts';

/**
 * A build crawls the same files many times, and a dev server does on every edit. Each question waits
 * its turn in the bundler, so the answers are kept until the watcher says that they may be wrong.
 */
export function remembering(resolve: Resolve, watcher?: ViteDevServer['watcher']): Resolve {
  const answers = new Map<string, ReturnType<Resolve>>();
  const forgetAll = () => answers.clear();
  watcher?.on('add', forgetAll);
  watcher?.on('unlink', forgetAll);
  // A tsconfig's paths and a package's exports also say where an import leads.
  watcher?.on('change', (file) => file.endsWith('.json') && forgetAll());

  return (source, importer) => {
    const key = `${importer}\0${source}`;
    const known = answers.get(key);
    if (known) return known;
    const answer = resolve(source, importer);
    answers.set(key, answer);
    // A missing file may come where nothing is watched.
    const forget = () => answers.delete(key);
    if (watcher) answer.then((id) => id ?? forget(), forget);
    return answer;
  };
}
