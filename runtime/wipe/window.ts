import { COPY, WINDOW } from '../attributes.ts';
import { shared } from '../core/shared.ts';
import { changeAtOnce } from './animations.ts';
import { createCopy, type Copy } from './copy.ts';
import { DRAWN_RULE } from './keepDrawn.ts';
import { maskProperty } from './mask.ts';
import { followAttributes, tagFor } from './twin.ts';

/** Windows and twins of ancestors draw nothing, and names stay unique. A layer outranks any selector. */
export const RULES =
  `@layer{[${WINDOW}]{all:unset!important;&::before,&::after{content:none!important}}` +
  `div[${WINDOW}][inert]{anchor-scope:all!important;contain:style!important;overflow-anchor:none!important}` +
  `[${COPY}],[${COPY}] *{&,&::before,&::after{view-transition-name:none!important}}${DRAWN_RULE}}`;

const WINDOW_STYLE = 'position:absolute;top:0;left:0;';

const important = (style: string) => style.replaceAll(';', '!important;');

/** A box that scrolls with the page, and clips a copy of the element to one run of it. */
export interface Window {
  variant: string;
  element: HTMLElement;
  copy: Copy;
  /** Boxes inside one another, each of which cuts the copy along an outline. */
  cutters: HTMLElement[];
  /** Takes the styles of the window, of its copy and of each cutter. */
  dress(styles: string[]): void;
  followAncestors(): void;
}

const ours = () => shared('windows', () => new WeakSet<Element>());

/** Removes the windows that came back with a snapshot of the page. */
export function removeStaleWindows(parent: ParentNode | null): void {
  for (const element of parent?.querySelectorAll(`:scope>[${WINDOW}]`) ?? []) {
    if (!ours().has(element)) element.remove();
  }
}

export function createWindow(
  original: HTMLElement,
  variant: string,
  cutCount: number,
  watch: (root: ShadowRoot) => void,
): Window {
  const copy = createCopy(original, variant, watch);
  const element = document.createElement('div');
  element.setAttribute(WINDOW, '');
  const ancestors = new Map<HTMLElement, HTMLElement>();
  let outermost = copy.element;
  let dressed: string[] = [];

  // Twins of the ancestors, so that `body > header` matches the copy. The prefix hides them from
  // getElementsByTagName(), by which jQuery's $('body').append() would put things in them.
  for (let source = original.parentElement; source?.parentElement; source = source.parentElement) {
    const twin = document.createElementNS(
      element.namespaceURI,
      `midday:${tagFor(source)}`,
    ) as HTMLElement;
    twin.append(outermost);
    ancestors.set(source, (outermost = twin));
  }
  const cutters = Array.from({ length: cutCount }, () => {
    const cutter = element.cloneNode() as HTMLElement;
    cutter.append(outermost);
    return (outermost = cutter);
  });
  element.append(outermost);
  element.inert = true;
  element.ariaHidden = 'true';
  ours().add(element);
  // Handlers, not listeners: they go with the element.
  for (const type of ['start', 'end', 'cancel', 'run', 'iteration']) {
    const keep = (event: Event) => event.stopPropagation();
    Object.assign(element, { [`ontransition${type}`]: keep, [`onanimation${type}`]: keep });
  }

  return {
    variant,
    element,
    copy,
    cutters,
    followAncestors() {
      for (const [source, twin] of ancestors) {
        followAttributes(twin, source, { [WINDOW]: '' });
        // Custom properties are not reset, and the source's inline ones have to win here too.
        twin.style.cssText = source.style.cssText + important('display:contents;');
      }
    },
    dress([windowStyle = '', copyStyle = '', ...cutStyles]) {
      cutters.forEach(
        (cutter, index) =>
          (cutter.style.cssText = important(WINDOW_STYLE + (cutStyles[index] ?? ''))),
      );
      const style = original.style.cssText + important(copyStyle);
      if (dressed[0] !== windowStyle) element.style.cssText = important(WINDOW_STYLE + windowStyle);
      const write = () => {
        copy.element.style.cssText = style;
        copy.element.style.removeProperty(maskProperty(original));
      };
      if (dressed[1] !== copyStyle) changeAtOnce(copy.element, write);
      else if (dressed[2] !== style) write();
      dressed = [windowStyle, copyStyle, style];
    },
  };
}
