export { expect, test } from './test.js';
