// How a script that we bundled ahead of time loads a part. The file puts its module in `parts` itself.

/** One hash of all parts, which the build fills in. */
declare const PARTS_HASH: string;

/** Null in a part that was imported. */
const script = document.currentScript as HTMLScriptElement | null;

export async function fetchPart(name: string): Promise<void> {
  const file = `./midday-part-${name}-${PARTS_HASH}.js`;
  // An import counts from this script, inherits its nonce, needs no Trusted Types policy, and refuses
  // the HTML that many hosts send for a missing file. But it needs CORS, and a classic script does not.
  if (!script || script.src.startsWith(`${window.origin}/`)) return void (await import(file));
  const { nonce, charset } = script;
  const src = new URL(file, script.src).href;
  await new Promise(
    (onload) =>
      document.head.append(
        Object.assign(document.createElement('script'), { nonce, charset, onload, src }),
      ),
    // Trusted Types refused the element its URL.
  ).catch(() => import(src));
}
