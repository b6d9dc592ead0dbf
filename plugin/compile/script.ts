import { minifySync } from 'oxc-minify';
import compiled from '#compiled';
import type { Has } from '../../runtime/compiled/has.ts';
import { assetOf, type Timing } from '../html/assets.ts';
import { scriptFor, type Script } from '../script.ts';
import type { Page } from './page.ts';

/** No other script and no browser API that we use has these, so they may be renamed. */
const OWN_PROPERTIES = /^(measure|draw|phase|variant|nodes|hasNewMarkup|twins|returnTo|marked)$/;

/** By their flags. There are only as many as there are kinds of page. */
const scripts = new Map<string, Script>();

/** The script of a compiled page, with no code for what that page does not have. */
export function compiledScriptFor(has: Partial<Has>): Script {
  const flags = Object.entries(has).flatMap(([name, isOn]) => (isOn ? name : []));
  const key = flags.toSorted().join();
  if (!scripts.has(key)) {
    const source = compiled.script.replace(/\bHAS\.(\w+)/g, (_, name) => `${flags.includes(name)}`);
    const own = minifySync('compiled.js', source, {
      compress: { target: compiled.target },
      mangleProps: { include: OWN_PROPERTIES },
    }).code;
    const code = has.theme ? `${scriptFor(['theme']).code}\n${own}` : own;
    scripts.set(key, { ...assetOf(code, 'js'), wholeCode: code });
  }
  return scripts.get(key) as Script;
}

/**
 * After a reload, the browser sets off for the hash that scrolling wrote, unless a deferred script
 * has taken that off. A glide that we stop later runs on for some frames, and those would be added to
 * a scroll that the page's script makes meanwhile.
 */
export function timingFor(
  { hasScript, styles, cascadeByScript, root }: Page,
  has: Partial<Has>,
): Timing {
  const mayGlide = () =>
    styles.unread.length > 0 || cascadeByScript.find(root, 'scroll-behavior', /smooth/);
  return has.routing && hasScript && mayGlide() ? 'defer' : 'async';
}

/** The full runtime, as a compiled page fetches it. */
export function takingOver({ code, wholeCode, beside }: Script): Script {
  const { fileName } = assetOf(compiled.takeOver + code, 'js');
  return {
    fileName: fileName.replace('midday-', 'midday-full-'),
    code: `${compiled.takeOver}\n${code}`,
    wholeCode: `${compiled.takeOver}\n${wholeCode}`,
    beside,
  };
}
