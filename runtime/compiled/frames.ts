// When a compiled page is measured and drawn, and when it is handed over to the full runtime.
import { attempt } from '../core/attempt.ts';
import { EVERY_MUTATION } from '../core/changes.ts';
import { isCopy } from '../core/findAll.ts';
import { manifestTag, on, root } from './page.ts';

/** What has happened since the last frame that measured. */
export interface Changes {
  /** The nodes at which something has changed. The root stands for anywhere. */
  nodes: Node[];
  /** Whether other elements may be found than before. */
  hasNewMarkup: boolean;
}

export interface Feature {
  /** Runs after anything but a scroll, and once a scroll has ended. */
  measure(changes: Changes): void;
  /** Runs after that, and in each scrolled frame. So it goes by numbers that it already has. */
  draw(y: number): void;
}

/** The attributes by which elements are found. */
const FINDING = /^(id|name|href|data-midday-.*)$/;

/** A scroll has ended within twice this many milliseconds of its last movement. */
const SETTLING = 100;

/** Holds the script of the full runtime. */
const { content } = manifestTag.nextElementSibling as HTMLTemplateElement;
let changes: Changes = { nodes: [], hasNewMarkup: true };
let timer: ReturnType<typeof setTimeout> | undefined;
let timedAt = -SETTLING;

export const features: Feature[] = [];
/** From a scroll until the page is at rest. */
export let scrolling = false;

/** Fetches the full runtime. Until that has come, we do only what is sure to be right. */
export const handOver = (): void => root.append(content);

export const isHandingOver = (): boolean => !content.firstChild;

export function draw(): void {
  const y = window.scrollY;
  for (const feature of features) attempt(() => feature.draw(y));
}

function update() {
  if (!manifestTag.isConnected) return mutations.disconnect();
  const seen = changes;
  changes = { nodes: [], hasNewMarkup: false };
  for (const feature of features) attempt(() => feature.measure(seen));
  // What measuring has written is no news.
  mutations.takeRecords();
  draw();
}

/** Says that something has changed in a node, or anywhere. */
export function note(node: Node = root): void {
  if (changes.nodes.push(node) === 1) requestAnimationFrame(update);
}

function noteMutation({ target, attributeName, addedNodes, removedNodes }: MutationRecord) {
  if (isCopy(target)) return;
  changes.hasNewMarkup ||=
    FINDING.test(attributeName ?? '') ||
    [...addedNodes, ...removedNodes].some((node) => node instanceof Element);
  note(target);
}

export const mutations = new MutationObserver((records) => records.forEach(noteMutation));

// Not `scrollend`, which comes after each step of a scroll that a script makes.
function onScroll({ timeStamp }: Event) {
  scrolling = true;
  if (timeStamp > timedAt + SETTLING) {
    timedAt = timeStamp;
    clearTimeout(timer);
    timer = setTimeout(() => {
      scrolling = false;
      note();
    }, 2 * SETTLING);
  }
  draw();
}

mutations.observe(root, EVERY_MUTATION);
// It also reports the size at the start.
new ResizeObserver(() => note()).observe(root);
on('resize load afterprint transitionend animationend', () => note());
on('scroll', onScroll);
