/** The minified runtime for each set of features, by their names joined with "-". The build writes it. */
declare const bundles: Record<string, { hash: string; code: string }>;
export default bundles;
