export { createCurrentSection } from './createCurrentSection.ts';
export { createMidday, midday } from './midday.ts';
