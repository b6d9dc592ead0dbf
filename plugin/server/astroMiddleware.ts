import { ISLAND_TAG, SCRIPT, SETTINGS } from '../../runtime/attributes.ts';
import { attributesToHtml } from '../html/escape.ts';
import { editResponse } from './editResponse.ts';
import type { Editor } from './editStream.ts';
import { firstPaint, startsPage } from './firstPaint.ts';
import { nonceInHeaders, nonceInTag } from './nonce.ts';
import { abridge, readTag } from './readTag.ts';
import type { Tag } from './TagReader.ts';

/** In dev, on a response that has had all that it needs, so that the dev server leaves it alone. */
export const STREAMED = 'x-midday-streamed';

const STARTING = /data-midday-(element|auto|only|spy|toc|progress|scroll-key)/i;
/** An island may also bring what the script of its page was not built for. */
const ISLAND_STARTING = /data-midday-(shape|variant)/i;

export interface MiddlewareSetup {
  /** The URL of the script that starts the runtime. */
  src: string;
  /** Its settings, as JSON that is safe in a script element. */
  settings: string;
  nonce?: string;
  /** The route that renders server islands. */
  islandRoute?: string;
  isDev: boolean;
  /** Whether an island would log an attribute that it did not render. */
  areIslandsStrict: boolean;
}

interface Context {
  isPrerendered?: boolean;
  routePattern?: string;
}

function hasAttribute({ source }: Tag, names: RegExp): boolean {
  return (
    names.test(source) &&
    readTag(abridge(source)).attrs.some(({ name }) => names.exec(name)?.[0] === name)
  );
}

/** Paints a page, and ends it or a server island with our tags, if it has a use for them. */
function astroEditor(setup: MiddlewareSetup, isIsland: boolean, givenNonce?: string): Editor {
  const ownScript = new RegExp(`${SCRIPT}|${ISLAND_TAG}`, 'i');
  let nonce = givenNonce;
  let isPage = false;
  let isAnnotated = false;
  let hasScript = false;

  function onTag(tag: Tag) {
    // A partial has no doctype, and is for a page that has been served already.
    isPage ||= !isAnnotated && startsPage(tag);
    isAnnotated ||= hasAttribute(tag, STARTING) || (isIsland && hasAttribute(tag, ISLAND_STARTING));
    hasScript ||= hasAttribute(tag, ownScript);
    nonce ??= nonceInTag(tag);
  }

  // A browser puts what follows </html> at the end of <body>, and Astro runs an island's scripts.
  function tail() {
    if (!(isPage || isIsland) || !isAnnotated || hasScript) return '';
    const [json, script] = isIsland ? [ISLAND_TAG, ISLAND_TAG] : [SETTINGS, SCRIPT];
    return (
      `<script${attributesToHtml({ [json]: '', type: 'application/json', nonce })}>${setup.settings}</script>` +
      `<script${attributesToHtml({ [script]: '', type: 'module', src: setup.src, nonce })}></script>`
    );
  }

  return { ...firstPaint({ isDev: setup.areIslandsStrict, onTag }), tail };
}

/**
 * Prepares what Astro renders on demand. The other pages are rewritten after the build. It is the
 * outermost middleware, so it sees the page and the content policy as the author's have left them.
 */
export function createMiddleware(setup: MiddlewareSetup) {
  return async (context: Context, next: () => Promise<Response>) => {
    const response = await next();
    if (context.isPrerendered) return response;

    const isIsland = !!setup.islandRoute && context.routePattern === setup.islandRoute;
    const nonce = nonceInHeaders(response.headers) ?? setup.nonce;
    const edited = await editResponse(response, astroEditor(setup, isIsland, nonce));
    if (setup.isDev && edited !== response) edited.headers.set(STREAMED, 'true');
    return edited;
  };
}
