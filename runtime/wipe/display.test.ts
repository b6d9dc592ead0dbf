import { expect, test } from 'vitest';
import { displayFor } from './display.ts';

const BOUNDARIES = { far: [false, false], near: [true, false], across: [true, true] };

test.each([
  // An element that stays put, by what the check has found.
  ['far', true, 'passed', 'whole'],
  ['far', true, 'failed', 'whole'],
  ['far', true, 'live', 'whole'],
  ['near', true, 'passed', 'windows'],
  ['near', true, 'failed', 'trial'],
  ['near', true, 'live', 'whole'],
  ['across', true, 'passed', 'windows'],
  ['across', true, 'failed', 'trial'],
  ['across', true, 'live', 'live'],
  // One that moves with the page is never masked whole.
  ['near', false, 'passed', 'whole'],
  ['near', false, 'failed', 'whole'],
  ['across', false, 'passed', 'live'],
  ['across', false, 'failed', 'trial'],
  ['across', false, 'live', 'live'],
])('a boundary %s, staying put %s, verdict %s: %s', (boundary, staysPut, verdict, display) => {
  expect(displayFor(...BOUNDARIES[boundary], staysPut, verdict)).toBe(display);
});
