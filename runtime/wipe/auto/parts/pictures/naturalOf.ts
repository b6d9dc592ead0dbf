import type { Natural } from '../../values.ts';

/** What a browser lays out for a dimension that an SVG does not have. */
const [DEFAULT_WIDTH, DEFAULT_HEIGHT] = [300, 150];
/** A picture with only a ratio takes all of this. None is likely to be that wide by itself. */
const ROOM = 4999;

export const mayBeSvg = (media: HTMLImageElement | HTMLVideoElement): boolean =>
  media instanceof HTMLImageElement &&
  !/^data:image\/(?!svg)|\.(png|jpe?g|webp|avif|gif)($|[?#])/i.test(media.currentSrc || media.src);

export const sizedAs = (width: number, height: number): Natural => ({
  width,
  height,
  ratio: width / height,
});

/** An SVG may lack a width, a height or a ratio. No property says so, but its layout does. */
export function naturalOf(image: HTMLImageElement): Natural {
  if (!mayBeSvg(image)) return sizedAs(image.naturalWidth, image.naturalHeight);

  const host = document.createElement('div');
  host.style.cssText = `all:initial;position:fixed;visibility:hidden;width:${ROOM}px`;
  // In a shadow root, none of the page's rules reaches it.
  host.attachShadow({ mode: 'closed' }).append(image);
  document.documentElement.append(host);
  const sizeAt = (cssWidth: string) => {
    image.style.width = cssWidth;
    return { width: image.width, height: image.height };
  };
  const { width, height } = sizeAt('auto');
  const stretched = sizeAt(`${2 * ROOM}px`);
  host.remove();

  if (stretched.height !== height)
    return width === ROOM ? { ratio: stretched.width / stretched.height } : sizedAs(width, height);
  return {
    width: width === DEFAULT_WIDTH ? undefined : width,
    height: height === DEFAULT_HEIGHT ? undefined : height,
  };
}
