import { editResponse, type Editor } from './editStream.ts';
import { firstPaint, lastAttribute } from './firstPaint.ts';

/** In dev, on a response that the dev server need not hold back. */
export const STREAMED = 'x-midday-streamed';

const STARTING = /\sdata-midday-(element|auto|only|spy|toc|progress|scroll-key)[\s=/>]/g;
const SCRIPTS = /\sdata-midday-script[\s=/>]/g;

export interface MiddlewareSetup {
  /** The tags that start the runtime. */
  tags: string;
  isDev: boolean;
  /** Whether an island would log an attribute that it did not render. */
  areIslandsStrict: boolean;
}

/** Prepares the pages that Astro renders on demand. The others are rewritten after the build. */
export function createMiddleware({ tags, isDev, areIslandsStrict }: MiddlewareSetup) {
  return async (context: { isPrerendered?: boolean }, next: () => Promise<Response>) => {
    const response = await next();
    if (context.isPrerendered) return response;

    const paint = firstPaint(areIslandsStrict);
    let isPage: boolean | undefined;
    let isAnnotated = false;
    let hasScript = false;
    const edit: Editor = (piece, isDue) => {
      // Astro starts every page with a doctype, but for a partial.
      isPage ??= /^\s*<!doctype/i.test(piece);
      if (!isPage) return piece;
      isAnnotated ||= lastAttribute(piece, STARTING) >= 0;
      hasScript ||= lastAttribute(piece, SCRIPTS) >= 0;
      return paint(piece, isDue);
    };
    // A browser puts what follows </html> at the end of <body>.
    const edited = editResponse(response, edit, () => (isAnnotated && !hasScript ? tags : ''));
    if (isDev && edited !== response) edited.headers.set(STREAMED, 'true');
    return edited;
  };
}
