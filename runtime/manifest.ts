export interface ManifestSection {
  id: string;
  /** Its `aria-label`, else its first heading, else the text of a spied link to it, else its id. */
  title: string;
  /** Its own `data-midday-section`; null where it has none or an expression gives it. */
  variant: string | null;
  /** The names in its `data-midday-target`; empty where every element reacts. */
  targets: string[];
  /** The id of the section around it. */
  parent: string | null;
  /** How many sections are around it. */
  depth: number;
}

export interface Heading {
  id: string;
  text: string;
  level: number;
}

export interface Manifest {
  sections: ManifestSection[];
  headings: Heading[];
}
