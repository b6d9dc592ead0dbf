import { rewriteSite } from '../../dist/plugin/site/rewriteSite.js';

/**
 * Builds a site as one kind of page. For `compiled` it gives no option, as a user would. Gives what
 * the build made of each annotated page.
 */
export function buildAs(kind, folder, options) {
  const steps = rewriteSite(folder, {
    options: kind === 'full' ? { compile: false, ...options } : options,
    onWarning() {},
    onError(line) {
      throw new Error(line);
    },
  });
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value.costs;
}

/** Why the build declined one of these pages, if it did. */
export const declineIn = (kinds) =>
  kinds
    .find(({ isCompiled }) => !isCompiled)
    ?.reasons.map(({ message }) => message)
    .join(' ');
