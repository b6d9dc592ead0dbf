// Elsewhere a window has a `clip`, which keeps backdrop filters and needs no box that could add overflow.
// WebKit scrolls only a `clip-path` off the main thread, and cuts that at the window's box.
export { cutToBox as cut } from '../../copies/cutToBox.ts';
