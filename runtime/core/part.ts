import { loop } from './loop.ts';
import { shared } from './shared.ts';

/** Each part by the name of its folder: its module, or undefined once it has been asked for. */
const parts = /* @__PURE__ */ shared<Record<string, unknown>>('parts', () => ({}));

/**
 * Declares code that only some pages need, in `parts/<name>/index.ts`. The result gives that module
 * if it is here, and fetches it the first time that it is needed. It may never come.
 */
export function part<Module>(name: string, load: () => Promise<Module>) {
  return (isNeeded: unknown): Module | undefined => {
    if (isNeeded && !(name in parts)) {
      parts[name] = undefined;
      load().then(
        (module) => provide(name, module),
        () => {},
      );
    }
    return parts[name] as Module | undefined;
  };
}

/** Hands over a part, so that it need not be fetched, and has every feature look again. */
export function provide(name: string, module: unknown): void {
  parts[name] = module;
  loop.invalidate();
}
