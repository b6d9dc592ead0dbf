/** What the build tells the script of a compiled page. A field is there if the page has a use for it. */
export interface CompiledManifest {
  /** The attributes that copies follow, besides `style`. */
  attributes: string[];
  /** The states that copies are told of, such as `:hover`. */
  states: string[];
  /** A selector for the spied navs. */
  navs: string;
  /** The ids that the spied links lead to. */
  sections: string[];
  /** How many links are spied. */
  linkCount: number;
  /** A selector for what may be a bar across the top. */
  bars: string;
  offset: number;
  activeClass?: string;
  line?: number | string;
}
