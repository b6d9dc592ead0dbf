// Written by `npm run build` from runtime/spy/attributeTable.ts. Edit that instead.
import { start as line } from './line.ts';
import { start as markVisible } from './markVisible.ts';
import { start as activeOn } from './activeOn.ts';

export function startSpyAddOns(): void {
  line();
  markVisible();
  activeOn();
}

export function startCompiledAddOns(): void {
  if (HAS.line) line();
  if (HAS.markVisible) markVisible();
  if (HAS.activeOn) activeOn();
}
