// Sections that do not simply scroll with the window: stuck, pinned, in a pane, or over one another.
export { runsOf } from './runs.ts';
export { visibleSpans } from '../../covers/visibleSpans.ts';
