import { managersOf } from '../core/manage.ts';
import { restoreScroll } from '../navigation/restoration/restoreScroll.ts';
import { readSettings, type Settings } from '../settings.ts';

export function start(settings?: Settings): void {
  if (managersOf('restoration').has(document.documentElement)) return;
  restoreScroll(readSettings(settings).restoration ?? {}, new Map());
}
