/** By URL. A browser keeps an image at hand for as long as something holds it. */
const held = new Map<string, HTMLImageElement>();

const IMAGE_STYLES = ['background-image', 'border-image-source', 'content', 'mask-image'];

/** Has the browser load the images in a child now: it would wait until a hidden one is shown. */
export function loadImages(child: Element): void {
  for (const element of [child, ...child.querySelectorAll('*')]) {
    if (element instanceof HTMLImageElement) {
      if (element.loading === 'lazy') element.loading = 'eager';
      if (element.decoding === 'async') element.decoding = 'sync';
    }
    for (const pseudo of [null, '::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      for (const name of IMAGE_STYLES) {
        for (const [, url = ''] of style
          .getPropertyValue(name)
          .matchAll(/url\("(?!data:)(.+?)"\)/g)) {
          if (held.has(url)) continue;
          // A mask is fetched with CORS, and only a like request is shared with it.
          const crossOrigin = name === 'mask-image' ? '' : null;
          held.set(url, Object.assign(new Image(), { crossOrigin, src: url }));
        }
      }
    }
  }
}
