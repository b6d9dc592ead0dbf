import { managersOf } from '../core/manage.ts';
import { createScrollRestoration } from '../navigation/createScrollRestoration.ts';
import { readSettings, type Settings } from '../settings.ts';

export function start(settings?: Settings): void {
  if (managersOf('restoration').has(document.documentElement)) return;
  createScrollRestoration(readSettings(settings).restoration);
}
