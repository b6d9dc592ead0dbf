export { useMidday, vMidday } from './midday.ts';
export { useSectionRef, useSectionRouting } from './routing.ts';
