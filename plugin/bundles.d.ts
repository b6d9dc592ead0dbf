/** The minified runtime for each set of features, by their names joined with "-". The build writes it. */
declare const bundles: Record<string, import('./script.ts').Script>;
export default bundles;
