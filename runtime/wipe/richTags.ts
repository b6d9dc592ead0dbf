/**
 * Tags that show more than their markup says, or that an SVG refers to by id. Copies of them need
 * the part `rich`. The build and the browser both go by this.
 */
export const RICH =
  /-|^(input|select|textarea|canvas|video|audio|iframe|object|embed|dialog|(linear|radial)Gradient|pattern|filter|marker|animate(Motion|Transform)?)$/i;

/** Of those, the ones whose copy on a compiled page would be blank, though in the right place and colours. */
export const DRAWN = /-|^(canvas|video|iframe|object|embed)$/;
