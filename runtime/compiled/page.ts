import { MANIFEST } from '../attributes.ts';
import type { CompiledManifest } from './spy/manifest.ts';

export interface WipeManifest {
  /** The rules for the windows. The build knows which cascade layer they need. */
  css: string;
  /** A pattern for the attributes that twins keep. */
  kept: string;
}

/** The full runtime takes this tag out when it takes over, and so does a router that swaps the page. */
export const manifestTag = document.querySelector(`[${MANIFEST}]`) as HTMLScriptElement;

export const manifest = /* @__PURE__ */ JSON.parse(manifestTag.text) as CompiledManifest &
  WipeManifest;

export const root = document.documentElement;

export const all = <Type extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Type[] => [...within.querySelectorAll<Type>(selector)];

/** Listens for space-separated types, for as long as the page is ours. */
export function on<Type extends Event>(
  types: string,
  listener: (event: Type) => unknown,
  target: EventTarget = window,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => manifestTag.isConnected && listener(event as Type));
  }
}
