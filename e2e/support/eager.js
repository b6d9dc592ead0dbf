// For specs that mostly wait for a scroll. Playwright's own pauses between looks grow to a second.
import { expect as patient } from './test.js';

export { test } from './test.js';

export const expect = Object.assign((...parts) => patient(...parts), {
  poll: (look, options) => patient.poll(look, { intervals: [30], ...options }),
});
