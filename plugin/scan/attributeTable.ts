// Every attribute that authors write. The warnings and editors' help are made from this table.
import * as names from '../../runtime/attributes.ts';
import { SPY_ATTRIBUTES, type AttributeRow } from '../../runtime/spy/attributeTable.ts';

interface Row extends AttributeRow {
  /** The only tags that take it, and how a warning names them. */
  place?: { tags: RegExp; words: string };
  /** Values for an editor to offer, where others are allowed too. */
  examples?: string[];
}

const EMPTY_VARIANT = 'has an empty variant name. Give it one, such as "dark", or remove it.';

export const ATTRIBUTES: Row[] = [
  {
    name: names.ELEMENT,
    help: 'This fixed or sticky element wipes between variants, and its links are spied. A value names it for data-midday-target.',
    takes: 'text',
  },
  {
    name: names.SECTION,
    help: 'The variant that an element shows while it is over this block, as in "dark".',
    takes: 'name',
    problem: EMPTY_VARIANT,
  },
  {
    name: names.TARGET,
    help: 'Only the elements with these names react to this section. Separate them by spaces.',
    takes: 'text',
  },
  {
    name: names.VARIANT,
    help: 'Inside an element that wipes, the markup for one variant. This selects headless mode.',
    takes: 'name',
    problem: EMPTY_VARIANT,
    examples: [names.DEFAULT_VARIANT],
  },
  {
    name: names.AUTO,
    help: 'This element wipes by how light the content under it is. A value names the variants for light and for dark content.',
    takes: 'text',
    examples: ['light dark'],
  },
  { name: names.SHAPE, help: "The wipe's edge follows this section's outline.", takes: 'flag' },
  {
    name: names.ONLY,
    help: 'This child of an element that wipes is shown only in these variants. Separate them by spaces.',
    takes: 'name',
    problem: EMPTY_VARIANT,
  },
  {
    name: names.THEME,
    help: "The attribute by which the site switches themes. An element that wipes gets its variant's name there.",
    takes: 'text',
    examples: ['class', 'data-theme', 'data-bs-theme'],
  },
  {
    name: names.SPY,
    help: 'In this nav, the link to the current section gets aria-current="location".',
    takes: 'flag',
  },
  ...Object.values(SPY_ATTRIBUTES),
  {
    name: names.ROUTING,
    help: 'How the URL follows the current section: as /#about, as /about, or not at all.',
    takes: ['hash', 'path', 'off'],
  },
  {
    name: names.TOC,
    help: 'This nav is filled with a spied table of contents. A value names the heading levels, by default "h2 h3".',
    takes: 'levels',
    examples: ['h2', 'h2 h3', 'h2-h4'],
  },
  {
    name: names.TOC_SCOPE,
    help: 'A selector for the content whose headings are listed, by default "main".',
    takes: 'text',
  },
  {
    name: names.TOC_SKIP,
    help: 'This heading, or those in this block, are left out of the contents.',
    takes: 'switch',
  },
  {
    name: names.LABEL,
    help: "The text of this heading's entry in the contents.",
    takes: 'name',
    problem: 'is empty. Give the text for the contents, or remove it.',
    place: { tags: /^h[1-6]$/, words: 'a heading, <h1> to <h6>' },
  },
  {
    name: names.PROGRESS,
    help: "This element gets --midday-progress, from 0 to 1: its own if it is a section, else the page's.",
    takes: 'flag',
  },
  {
    name: names.SCROLL_KEY,
    help: 'A name under which the scroll position of this element is kept and restored.',
    takes: 'text',
  },
  {
    name: names.COMPILE,
    help: 'On <html> or <body>: asks for this page to be compiled, or with "off" for the full runtime.',
    takes: ['', 'true', 'off'],
    place: { tags: /^(html|body)$/, words: '<html> or <body>' },
  },
];
