// For links to the slides of a strip that scrolls sideways.
export { currentIn, show } from '../../sideways/followStrip.ts';
export { slideAround } from '../../sideways/strip.ts';
