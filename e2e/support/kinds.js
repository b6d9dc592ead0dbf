import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';

/** Builds a site as one kind of page, `full` or `compiled`, and throws if it gets the other. */
export function buildAs(kind, folder, options) {
  const { compile = kind === 'compiled' } = options;
  const declines = [];
  const summary = rewriteOrThrow(folder, {
    options: { ...options, compile },
    onWarning: (line) => line.includes('not compiled') && declines.push(line),
  });
  if (declines.length)
    throw new Error(`${declines[0]}\nIf the test needs that, list it in e2e/support/fullOnly.js.`);
  if (compile === false && /^Compiled [1-9]/.test(summary)) throw new Error(summary);
}
