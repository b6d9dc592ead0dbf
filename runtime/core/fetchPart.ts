// How a script that we bundled ahead of time loads a part. The file puts its module in `parts` itself.

/** One hash of all parts, which the build fills in. */
declare const PARTS_HASH: string;

/** Null where this script was imported. */
const script = document.currentScript as HTMLScriptElement | null;

export async function fetchPart(query: string, name: string): Promise<void> {
  const file = `./midday-part-${name}-${PARTS_HASH}.js${query}`;
  // An import counts from this script, inherits its nonce, needs no Trusted Types policy, and refuses
  // the HTML that many hosts send for a missing file. But it needs CORS, and a classic script does not.
  if (!script || script.src.startsWith(`${window.origin}/`)) return void (await import(file));
  const { nonce, charset } = script;
  const src = new URL(file, script.src).href;
  await new Promise((onload, onerror) => {
    const tag = document.createElement('script');
    try {
      document.head.append(Object.assign(tag, { nonce, charset, onload, onerror, src }));
    } catch {
      // Trusted Types refused the element its URL.
      onload(import(src));
    }
  });
}
