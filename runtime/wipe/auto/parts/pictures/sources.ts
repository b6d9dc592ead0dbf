// What a surface shows, layer by layer. All of these throw for a picture that we may not read.
import type { Surface } from '../../light.ts';
import { split, type Natural } from '../../values.ts';
import { naturalOf, sizedAs } from './naturalOf.ts';

export interface Layer {
  /** A picture, or the text of a gradient. */
  source: HTMLImageElement | HTMLVideoElement | string;
  natural?: Natural;
  size: string;
  position: string;
  repeat: string;
  blend?: string;
}

const requestsFor = (url: string) =>
  window.performance.getEntriesByName(url) as PerformanceResourceTiming[];

/** The browser gives this the picture that the page has. With CORS, or after a failure, it would fetch again. */
async function imageAt(url: string): Promise<HTMLImageElement> {
  const isForeign = !url.startsWith('data:') && new URL(url).origin !== window.origin;
  if (isForeign || requestsFor(url).some(({ responseStatus }) => responseStatus >= 400))
    throw new Error(url);
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
  return image;
}

function sourceOf(value: string): Promise<HTMLImageElement> | string {
  const urls = [...value.matchAll(/url\("(.*?)"\)/g)].map(([, url = '']) =>
    url.replace(/\\(.)/g, '$1'),
  );
  // Of an `image-set()`, only the one that the browser chose has been fetched.
  const url = urls.find((each) => urls.length < 2 || requestsFor(each).length);
  return url ? imageAt(url) : value;
}

async function contentOf(media: HTMLImageElement | HTMLVideoElement): Promise<typeof media> {
  const isVideo = media instanceof HTMLVideoElement;
  if (isVideo && media.poster && !media.played.length && !media.currentTime)
    return imageAt(media.poster);
  const isThere = isVideo
    ? media.readyState >= media.HAVE_CURRENT_DATA
    : media.complete && media.currentSrc;
  if (!isThere) throw new Error(media.currentSrc);
  return media;
}

/** From the back to the front. */
export async function layersOf({ element, style }: Surface): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const [index, value] of split(style.backgroundImage, ',').entries()) {
    const own = (values: string) => {
      const list = split(values, ',');
      return list[index % list.length] ?? '';
    };
    if (value === 'none') continue;
    const source = await sourceOf(value);
    layers.unshift({
      source,
      natural: typeof source === 'string' ? undefined : naturalOf(source),
      size: own(style.backgroundSize),
      position: own(style.backgroundPosition),
      repeat: own(style.backgroundRepeat),
      blend: own(style.backgroundBlendMode),
    });
  }
  if (element.matches('img,video')) {
    const source = await contentOf(element as HTMLImageElement);
    layers.push({
      source,
      natural:
        source instanceof HTMLVideoElement
          ? sizedAs(source.videoWidth, source.videoHeight)
          : sizedAs(source.naturalWidth, source.naturalHeight),
      size: style.objectFit.replace('fill', '100% 100%').replace('scale-down', 'contain'),
      position: style.objectPosition,
      repeat: 'no-repeat',
    });
  }
  return layers;
}
