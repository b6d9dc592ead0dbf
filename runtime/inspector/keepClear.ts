import { AUTO, ELEMENT } from '../attributes.ts';
import { freeSpot, stopsBetween, type Box } from './freeSpot.ts';

const CONTROL = `a[href],button,input,select,textarea,summary,label,iframe,[controls],[contenteditable],[onclick],[tabindex]:not([tabindex^="-"]),[role=button],[role=link],[role=tab],[role=menuitem],[${ELEMENT}],[${AUTO}]`;
/** The panel takes the first of these for which there is room, and scrolls. */
const PANEL_SIZES = [
  [360, 420],
  [360, 200],
  [240, 200],
  [240, 90],
] as const;

function controlsIn(root: ParentNode, own: Element): Element[] {
  const hosts = [...root.querySelectorAll('*')].filter((each) => each.shadowRoot && each !== own);
  return [
    ...root.querySelectorAll(CONTROL),
    ...hosts.flatMap(({ shadowRoot }) => (shadowRoot ? controlsIn(shadowRoot, own) : [])),
  ];
}

const hasPointer = (element?: Element) =>
  !!element && getComputedStyle(element).cursor === 'pointer';

function moveTo({ style }: HTMLElement, spot?: Box): void {
  style.visibility = spot ? '' : 'hidden';
  if (spot) style.translate = `${Math.round(spot.left)}px ${Math.round(spot.top)}px`;
}

/** Gives a function that moves the toggle, and the panel if it is open, off the page's own controls. */
export function keepClear(host: Element, toggle: HTMLElement, panel: HTMLElement): () => void {
  let toggleSpot: Box | undefined;
  let panelSpot: Box | undefined;
  let viewSize = '';

  /** A script may have made anything a control, and only its cursor tells, unless all the page has that. */
  const looksInert = ({ left, top, width, height }: Box) =>
    hasPointer(document.body) ||
    stopsBetween(left, left + width).every((x) =>
      stopsBetween(top, top + height).every(
        (y) => !hasPointer(document.elementsFromPoint(x, y).find((each) => each !== host)),
      ),
    );

  function placePanel(view: Box, obstacles: Box[]) {
    for (const [width, height] of PANEL_SIZES) {
      panel.style.width = `${Math.min(width, view.width - 16)}px`;
      panel.style.maxHeight = `${Math.min(height, view.height - 16)}px`;
      const spot = freeSpot(panel.getBoundingClientRect(), view, obstacles, {
        current: panelSpot,
        accepts: looksInert,
      });
      if (spot) return spot;
    }
  }

  return () => {
    // The host fills the view, less any scrollbar.
    const view = host.getBoundingClientRect();
    if (viewSize !== (viewSize = `${view.width} ${view.height}`))
      toggleSpot = panelSpot = undefined;
    const obstacles: Box[] = controlsIn(document, host)
      .filter((control) => control.checkVisibility?.({ visibilityProperty: true }) ?? true)
      .flatMap((control) => [...control.getClientRects()])
      // An element that wipes, such as a side rail, may be a see-through layer over the whole view.
      .filter((box) => box.bottom > 0 && box.top < view.height)
      .filter((box) => box.width < view.width || box.height < view.height);
    toggleSpot = freeSpot(toggle.getBoundingClientRect(), view, obstacles, {
      current: toggleSpot,
      accepts: looksInert,
    });
    moveTo(toggle, toggleSpot);
    if (panel.hidden) return;
    panelSpot = placePanel(view, toggleSpot ? [...obstacles, toggleSpot] : obstacles);
    moveTo(panel, panelSpot);
  };
}
