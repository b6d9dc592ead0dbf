import type { Rest, Write } from '../core/loop.ts';
import { shared } from '../core/shared.ts';
import type { Line } from './line/line.ts';
import type { Section, Sections } from './track.ts';
import type { Frame } from './view.ts';

/** What an attribute asks for. Each is started by itself, before or after the spy. */
export interface AddOns {
  /** How far below the view's top one of these sections becomes current, if the author has said. */
  lineOf?(section: Section, all: Section[], view: Frame, option?: Line): number | undefined;
  /** In place of setting the active classes on the link itself. */
  setClasses?(link: Element, names: string[], isOn: boolean): void;
  /** Reads with a nav's track, to mark the links whose sections are in view. */
  markVisible?(nav: Element, track: Sections, view: Frame, rest: Rest): Write | void;
  unmarkVisible?(nav: Element): void;
  /** Has a spy that is running look again. */
  wake?(): void;
}

export const addOns = /* @__PURE__ */ shared<AddOns>('spy.addOns', () => ({}));
