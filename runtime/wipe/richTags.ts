/**
 * Tags that show more than their markup says, or that an SVG refers to by id. Copies of them need
 * the part `rich`. The build and the browser both go by this.
 */
export const RICH =
  /-|^(input|select|textarea|canvas|video|audio|iframe|object|embed|dialog|(linear|radial)Gradient|pattern|filter|marker|animate(Motion|Transform)?)$/i;

/** Tags that would run or load again, or whose twin would be blank. The copies of a compiled page leave them out. */
export const UNCOPIED = /-|^(script|style|link|canvas|video|audio|iframe|object|embed)$/;
