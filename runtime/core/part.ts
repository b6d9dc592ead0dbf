import { loop } from './loop.ts';
import { MAX_TRIES, pauseAfter } from './retry.ts';
import { shared } from './shared.ts';

/** Each part by the name of its folder: its module, or undefined while it is waited for. */
export const parts = /* @__PURE__ */ shared<Record<string, unknown>>('parts.2', () => ({}));

/**
 * Declares code that only some pages need, in `parts/<name>/index.ts`. The result gives that module
 * if it is here, and fetches it when it is needed. It may never come.
 *
 * Give the name as a literal, and `load` as an arrow that only imports: the build looks for that.
 * Where the build writes the URL, it adds `query`, since a browser remembers that an import failed.
 */
export function part<Module>(name: string, load: (query: string, name: string) => Promise<Module>) {
  let failures = 0;

  async function request() {
    parts[name] = undefined;
    try {
      provide(name, await load(failures ? `?try=${failures + 1}` : '', name));
    } catch {
      if (++failures >= MAX_TRIES) return;
      await pauseAfter(failures);
      if (!parts[name]) delete parts[name];
      // Whoever still needs it asks again.
      loop.invalidate();
    }
  }

  return (isNeeded: unknown): Module | undefined => {
    if (isNeeded && !(name in parts)) request();
    return parts[name] as Module | undefined;
  };
}

/** Hands over a part, so that it need not be fetched, and has every feature look again. */
export function provide(name: string, module: unknown): void {
  parts[name] ??= module;
  loop.invalidate();
}
