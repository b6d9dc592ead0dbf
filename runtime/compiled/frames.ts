// When a compiled page is measured and drawn, and when it is handed over to the full runtime.
import { attempt } from '../core/attempt.ts';
import { EVERY_MUTATION, onMove } from '../core/changes.ts';
import { isCopy } from '../core/findAll.ts';
import { MAX_TRIES, pauseAfter } from '../core/retry.ts';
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

/** The attributes by which elements are found. Those that we write ourselves are not. */
const FINDING = /^(id|name|href|data-midday-(?!variant|shows|parent|visible|themed|own).*)$/;

/** A scroll has ended within twice this many milliseconds of its last movement. */
const SETTLING = 100;

/** Holds the script of the full runtime, until that is asked for. */
const { content } = manifestTag.nextElementSibling as HTMLTemplateElement;
let changes: Changes = { nodes: [], hasNewMarkup: true };
let timer: ReturnType<typeof setTimeout> | undefined;
let timedAt = -SETTLING;

export const features: Feature[] = [];
/** From a scroll until the page is at rest. */
export let scrolling = false;

function request(script: HTMLScriptElement, tries: number) {
  // A script element runs only once.
  const spare = script.cloneNode() as HTMLScriptElement;
  if (tries < MAX_TRIES)
    script.addEventListener('error', () => pauseAfter(tries).then(() => request(spare, tries + 1)));
  root.append(script);
}

export const isHandingOver = (): boolean => !content.firstChild;

/** Fetches the full runtime. Until that has come, we do only what is sure to be right. */
export function handOver(): void {
  if (!isHandingOver()) request(content.firstChild as HTMLScriptElement, 1);
}

function draw(): void {
  const y = window.scrollY;
  for (const feature of features) attempt(() => feature.draw(y));
}

function update() {
  // The full runtime has taken over, or a router has swapped the page and it is about to.
  if (!manifestTag.isConnected) {
    mutations.disconnect();
    stopWatchingMoves();
    return handOver();
  }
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

/** Many pages set the same class again in each scrolled frame. */
const isNews = ({ target, attributeName, oldValue }: MutationRecord) =>
  !isCopy(target) &&
  (!attributeName || (target as Element).getAttribute(attributeName) !== oldValue);

/** Tells of the changes in a node and all in it. */
export function observe(
  node: Node,
  listener: (records: MutationRecord[]) => void,
): MutationObserver {
  const observer = new MutationObserver((records) => listener(records.filter(isNews)));
  observer.observe(node, { ...EVERY_MUTATION, attributeOldValue: true });
  return observer;
}

function noteMutation({ target, attributeName, addedNodes, removedNodes }: MutationRecord) {
  changes.hasNewMarkup ||=
    FINDING.test(attributeName ?? '') ||
    [...addedNodes, ...removedNodes].some((node) => node instanceof Element);
  note(target);
}

export const mutations = observe(root, (records) => records.forEach(noteMutation));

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
  // Otherwise this frame measures first.
  if (!changes.nodes.length) draw();
}

const stopWatchingMoves = onMove(note);
on('DOMContentLoaded load afterprint', () => note());
on('scroll', onScroll);
