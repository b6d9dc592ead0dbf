import { loop } from './loop.ts';
import { shared } from './shared.ts';

/** Each part by the name of its folder: its module, or undefined once it has been asked for. */
export const parts = /* @__PURE__ */ shared<Record<string, unknown>>('parts', () => ({}));

/**
 * Declares code that only some pages need, in `parts/<name>/index.ts`. The result gives that module
 * if it is here, and fetches it the first time that it is needed. It may never come.
 *
 * Give the name as a literal, and `load` as an arrow that only imports: the build looks for that.
 */
export function part<Module>(name: string, load: (name: string) => Promise<Module>) {
  return (isNeeded: unknown): Module | undefined => {
    if (isNeeded && !(name in parts)) {
      parts[name] = undefined;
      load(name).then(
        (module) => provide(name, module),
        () => {},
      );
    }
    return parts[name] as Module | undefined;
  };
}

/** Hands over a part, so that it need not be fetched, and has every feature look again. */
export function provide(name: string, module: unknown): void {
  parts[name] ??= module;
  loop.invalidate();
}
