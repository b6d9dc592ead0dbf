import { listen, stopAll } from '../core/listen.ts';
import { refresh } from '../core/loop.ts';
import { manage } from '../core/manage.ts';
import type { ActiveVariant } from '../events.ts';
import { headlessPainter } from '../wipe/headlessPainter.ts';
import { painterFor } from '../wipe/painterFor.ts';
import { restoreRules } from '../wipe/copies/restoreRules.ts';
import { wipe, type Painter } from '../wipe/wipe.ts';

export interface MiddayOptions {
  /** The name that `data-midday-target` refers to. Default: the element's `data-midday-element`. */
  name?: string;
  /** Called at the start, and whenever the variants showing or their shares change. */
  onChange?: (variants: ActiveVariant[]) => void;
}

export interface MiddayHeadlessOptions extends MiddayOptions {
  element: HTMLElement;
  /** Your own element for each variant, laid over one another. */
  variants: Record<string, HTMLElement>;
  /** The key of `variants` to show where there is no section. Default: `default`. */
  defaultVariant?: string;
}

export interface MiddayInstance {
  /** Measures and draws at once, without waiting for the next frame. */
  refresh(): void;
  destroy(): void;
}

function expectElement(value: unknown, name: string): void {
  if (!(value instanceof Element)) {
    throw new TypeError(`midday: ${name} must be an element, but is ${String(value)}.`);
  }
}

function start(element: HTMLElement, options: MiddayOptions, paint: () => Painter): MiddayInstance {
  const destroy = manage('wipe', element, () =>
    stopAll(
      wipe(element, paint(), options.name),
      listen<HTMLElementEventMap['midday:change']>(element, 'midday:change', (event) => {
        if (event.target === element) options.onChange?.(event.detail.variants);
      }),
    ),
  );
  refresh();
  return { refresh, destroy };
}

/** Wipes a fixed or sticky element between variants as sections pass under it. */
export function midday(element: HTMLElement, options: MiddayOptions = {}): MiddayInstance {
  expectElement(element, 'the first argument');
  return start(element, options, () => {
    const root = element.getRootNode() as Document;
    const painter = painterFor(element);
    return { ...painter, stop: stopAll(painter.stop, () => restoreRules(root)) };
  });
}

/** Wipes between variants whose markup you provide. Only their `clip-path` is set. */
export function middayHeadless(options: MiddayHeadlessOptions): MiddayInstance {
  const variants = Object.entries(options.variants);
  expectElement(options.element, 'element');
  for (const [name, layer] of variants) expectElement(layer, `variants.${name}`);
  return start(options.element, options, () => headlessPainter(variants, options.defaultVariant));
}
