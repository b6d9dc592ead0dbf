import type { Page } from './page.ts';
import { reasonAt } from './reason.ts';

/** Whether the small script keeps positions for this page. If it cannot, the page gets a reason. */
export function checkScrollKeys({ root, options, reasons }: Page): boolean {
  const { sessionKey, timeout } =
    typeof options.restoration === 'object' ? options.restoration : {};
  if (sessionKey === undefined && timeout === undefined) return true;
  // The small script reads no settings. It would store positions where the site's other pages do not
  // look for them, or give up on late content at another time.
  const name = `restoration.${sessionKey === undefined ? 'timeout' : 'sessionKey'}`;
  const problem = `is restored with the option "${name}", which needs the full runtime`;
  reasons.push(reasonAt('feature', root, problem, `Leave out "${name}".`));
  return false;
}
