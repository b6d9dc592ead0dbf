// The bundled scripts of a compiled page. The build writes them.
declare const compiled: {
  /** It still asks `HAS` what the page has. */
  script: string;
  takeOver: string;
  /** The oldest browsers that it is for. */
  target: string[];
};
export default compiled;
