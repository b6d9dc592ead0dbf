// When a compiled page is measured and drawn, and when it is handed over to the full runtime.
import { manifestTag, on, root } from './page.ts';

export interface Feature {
  /** Runs after anything but a scroll, with the nodes in which something has changed. */
  measure(changed: Node[]): void;
  draw(y: number): void;
}

/** Markup that the build would have had to see: an annotation that is not ours, or a link to a hash. */
const ANNOTATION = /data-midday-(?!parent|visible|themed|own)|href="#/;

/** A scroll has ended after this many milliseconds with no movement. */
const REST = 200;

/** Holds the script of the full runtime. */
const { content } = manifestTag.nextElementSibling as HTMLTemplateElement;
let changed: Node[] = [];

export const features: Feature[] = [];
/** The timer that runs from a scroll until the page is at rest, or else 0. */
export let scrolling = 0;

/** Fetches the full runtime. Until that has come, we do only what is sure to be right. */
export const handOver = (): void => root.append(content);

export const isHandingOver = (): boolean => !content.firstChild;

export function draw(): void {
  for (const feature of features) feature.draw(window.scrollY);
}

function update() {
  if (!manifestTag.isConnected) return mutations.disconnect();
  for (const feature of features) feature.measure(changed);
  changed = [];
  // What measuring has written is no news.
  mutations.takeRecords();
  draw();
}

/** Says that something has changed in a node, or anywhere. */
export function note(node: Node = root): void {
  if (changed.push(node) === 1) requestAnimationFrame(update);
}

function changesAnnotations({ attributeName, addedNodes, removedNodes }: MutationRecord) {
  const markup = [...addedNodes, ...removedNodes].map((node) => (node as Element).outerHTML);
  return ANNOTATION.test(`${attributeName}${markup}`);
}

export const mutations = new MutationObserver((records) => {
  if (HAS.scripts && records.some(changesAnnotations)) handOver();
  for (const { target } of records) note(target);
});

mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
// It also reports the size at the start.
new ResizeObserver(() => note()).observe(root);
on('resize load afterprint transitionend animationend', () => note());
// Not `scrollend`, which comes after each step of a scroll that a script makes.
on('scroll', () => {
  clearTimeout(scrolling);
  scrolling = window.setTimeout(() => {
    scrolling = 0;
    note();
  }, REST);
  draw();
});
