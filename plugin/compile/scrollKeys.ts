import type { Page } from './page.ts';
import { reasonAt } from './reason.ts';

/** Whether the small script keeps positions for this page. If it cannot, the page gets a reason. */
export function checkScrollKeys({ root, reasons }: Page): boolean {
  reasons.push(reasonAt('feature', root, 'has restoration', 'Turn restoration off.'));
  return false;
}
