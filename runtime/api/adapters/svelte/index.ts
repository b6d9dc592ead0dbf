export { currentSection } from './currentSection.ts';
export { midday } from './midday.ts';
