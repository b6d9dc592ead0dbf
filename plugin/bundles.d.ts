// The minified runtime. The build writes it.

export interface Bundle {
  hash: string;
  code: string;
  /** The parts that it can ask for, itself or through another part. */
  parts: string[];
  /** In a bundle that starts features: where a part's code goes, to be there before they start. */
  partsAt?: number;
}

/** Each part as a classic script, by the name of its folder. `module` is its path in the runtime. */
export const parts: Record<string, Bundle & { fileName: string; module: string }>;

/** Each set of features, by their names joined with "-". */
declare const bundles: Record<string, Bundle>;
export default bundles;
