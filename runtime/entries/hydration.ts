import { PENDING } from '../attributes.ts';
import { listen } from '../core/listen.ts';

/** A page that never hydrates still gets its features after this many milliseconds. */
const PATIENCE = 5000;

const hasKey = (node: object | null, prefix: string) =>
  Object.keys(node ?? {}).some((key) => key.startsWith(prefix));

/** By the value that the build gave `data-midday-pending`. None of these frameworks has an event for it. */
const IS_HYDRATED: Record<string, (element: Element) => boolean> = {
  vue: (body) => [...body.children].some((child) => '__vue_app__' in child),
  sveltekit: () => !!document.getElementById('svelte-announcer'),
  // Astro drops "ssr" as soon as it has asked React to hydrate, which React then does in its own time.
  island: (island) =>
    !island.hasAttribute('ssr') &&
    (!hasKey(island, '__reactContainer') || hasKey(island.lastElementChild, '__reactFiber')),
};

export function isReactMounted(element: Element): boolean {
  return hasKey(element, '__reactFiber');
}

/** Calls back once a condition holds, or patience runs out. */
export function poll(isDone: () => boolean, callback: () => void, patience = PATIENCE): void {
  const deadline = window.performance.now() + patience;
  const check = () =>
    isDone() || window.performance.now() > deadline ? callback() : setTimeout(check, 20);
  check();
}

/** Takes the mark off an element once it is hydrated. */
export function release(element: Element): void {
  const isHydrated = IS_HYDRATED[element.getAttribute(PENDING) ?? ''];
  poll(
    () => !element.hasAttribute(PENDING) || !!isHydrated?.(element),
    () => element.removeAttribute(PENDING),
  );
}

function releaseAll() {
  for (const element of document.querySelectorAll(`[${PENDING}]`)) release(element);
}

/** Lets the features start on server-rendered markup once its framework has taken it over. */
export function start(): void {
  releaseAll();
  // Astro runs a script once, however many pages its router swaps in.
  listen(document, 'astro:after-swap', releaseAll);
}
