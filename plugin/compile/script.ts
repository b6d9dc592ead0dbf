import { minifySync } from 'oxc-minify';
import compiled from '#compiled';
import type { Has } from '../../runtime/compiled/has.ts';
import { assetOf } from '../html/assets.ts';
import { scriptFor, type Script } from '../script.ts';

/** No other script and no browser API that we use has these, so they may be renamed. */
const OWN_PROPERTIES = /^(measure|draw|phase|variant|nodes|hasNewMarkup|twins|returnTo|marked)$/;

/** By their code before it is minified. There are only as many as there are kinds of page. */
const scripts = new Map<string, Script>();

/** The script of a compiled page, with no code for what that page does not have. */
export function compiledScriptFor(has: Partial<Has>): Script {
  const source = compiled.script.replace(/\bHAS\.(\w+)/g, (_, name: keyof Has) => `${!!has[name]}`);
  if (!scripts.has(source)) {
    const own = minifySync('compiled.js', source, {
      compress: { target: compiled.target },
      mangleProps: { include: OWN_PROPERTIES },
    }).code;
    const code = has.theme ? `${scriptFor(['theme']).code}\n${own}` : own;
    scripts.set(source, { ...assetOf(code, 'js'), wholeCode: code });
  }
  return scripts.get(source) as Script;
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
