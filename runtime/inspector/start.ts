import {
  AUTO,
  ELEMENT,
  FALLBACK,
  MANIFEST,
  PENDING,
  PROGRESS,
  SECTION,
  SPY,
  TOC,
} from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { listen } from '../core/listen.ts';
import { create } from './create.ts';
import { drawOverlay } from './drawOverlay.ts';
import { fillPanel } from './fillPanel.ts';
import { keepClear } from './keepClear.ts';
import { sameLookingVariants, unpinnedElements, variantsSignature } from './mistakes.ts';
import { spiedSections, spyLines, type SpyOptions } from './spyLines.ts';
import { STYLE } from './style.ts';
import { WARNINGS_EVENT, type Report } from './warning.ts';

export interface InspectorSetup extends SpyOptions {
  /** The part of Vite's `import.meta.hot` that is used. */
  hot: {
    send(event: string, path: string): void;
    on(event: string, listener: (report: Report) => void): void;
  };
  editorUrl: string;
}

const ANNOTATED = `[${[ELEMENT, AUTO, SECTION, SPY, TOC, PROGRESS].join('],[')}]`;
/** Milliseconds between two looks at a page that keeps changing. */
const PACE = 100;
/** A node of ours could upset a hydration, so that is awaited, but some islands never hydrate. */
const PATIENCE = 3000;
const STORAGE_KEY = 'midday:inspector';

/** Editing a page reloads it, and the inspector stays open through that. */
function remembered(isOpen?: boolean): boolean {
  try {
    if (isOpen) sessionStorage.setItem(STORAGE_KEY, 'open');
    else if (isOpen === false) sessionStorage.removeItem(STORAGE_KEY);
    return !!sessionStorage.getItem(STORAGE_KEY);
  } catch {
    return false;
  }
}

/** The full runtime takes the manifest out of a compiled page, and leaves the template that it came in. */
function kindNow(built: string): string {
  const wasHandedOver = document.querySelector(`template[${FALLBACK}]:not([${MANIFEST}] + *)`);
  return wasHandedOver ? `${built} It has since handed over to the full runtime.` : built;
}

export function start({ hot, editorUrl, ...spyOptions }: InspectorSetup): void {
  const host = document.createElement('midday-inspector');
  const overlay = create('div', { ariaHidden: 'true' });
  const toggle = create('button', {
    className: 'toggle',
    title: 'midday inspector',
    ariaLabel: 'midday inspector',
  });
  const panel = create('div', {
    className: 'panel',
    role: 'region',
    ariaLabel: 'midday warnings',
    hidden: !remembered(),
  });
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  root.append(overlay, toggle, panel);

  const moveClear = keepClear(host, toggle, panel);
  let fromServer: Report = { warnings: [], kind: '' };
  let sameLooking: string[] = [];
  let sections: Element[] = [];
  /** What each of these was last done for. */
  const last = { asked: '', probed: '', listed: '' };
  let isPatient = true;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frame = 0;

  function draw() {
    if (panel.hidden) return overlay.replaceChildren();
    drawOverlay(overlay, sections, spyLines(spyOptions));
    // Anything may move a section, so while it is open it looks on every frame.
    frame = requestAnimationFrame(draw);
  }

  function inspect() {
    sections = [...new Set([...findAll(`[${SECTION}]`), ...spiedSections()])].sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    if (last.probed !== (last.probed = variantsSignature())) sameLooking = sameLookingVariants();
  }

  function update() {
    timer = undefined;
    if (isPatient && document.querySelector(`[${PENDING}]`)) return;
    if (last.asked !== (last.asked = location.pathname)) hot.send(WARNINGS_EVENT, last.asked);
    if (!fromServer.warnings.length && !document.querySelector(ANNOTATED)) return host.remove();
    // Outside <body>, no selector of the page's counts it, and no router replaces it.
    if (!host.isConnected) document.documentElement.append(host);
    if (!panel.hidden) inspect();

    const seen = [...unpinnedElements(), ...sameLooking].map((message) => ({ message }));
    const warnings = [...fromServer.warnings, ...seen];
    toggle.textContent = warnings.length ? `${warnings.length}` : '';
    toggle.ariaExpanded = `${!panel.hidden}`;
    const report = { warnings, kind: kindNow(fromServer.kind) };
    const list = panel.hidden ? '' : JSON.stringify(report);
    if (last.listed !== (last.listed = list)) {
      if (list) fillPanel(panel, report, editorUrl);
      else panel.replaceChildren();
    }
    moveClear();
    cancelAnimationFrame(frame);
    draw();
  }

  const schedule = () => void (timer ??= setTimeout(update, PACE));

  function setOpen(isOpen: boolean) {
    panel.hidden = !isOpen;
    last.probed = '';
    remembered(isOpen);
    update();
  }

  toggle.addEventListener('click', () => setOpen(!!panel.hidden));
  host.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    setOpen(false);
    toggle.focus();
  });
  hot.on(WARNINGS_EVENT, (report) => {
    fromServer = report;
    schedule();
  });
  hot.on('vite:afterUpdate', () => {
    last.asked = last.probed = '';
    schedule();
  });

  function begin() {
    new MutationObserver(schedule).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    listen(window, 'scroll resize transitionend animationend', schedule);
    listen(document, 'load', schedule);
    setTimeout(() => {
      isPatient = false;
      schedule();
    }, PATIENCE);
    update();
  }
  if (document.readyState === 'complete') begin();
  else addEventListener('load', begin, { once: true });
}
