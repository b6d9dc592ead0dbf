import type { Settings } from '../../settings.ts';

/** What the build tells the script of a compiled page. A field is there if the page has a use for it. */
export interface CompiledManifest extends Pick<
  Settings,
  'offset' | 'line' | 'activeClass' | 'behavior' | 'timeout'
> {
  /** The attributes that copies follow, besides `style`. */
  attributes: string[];
  /** The states that copies are told of, such as `:hover`. */
  states: string[];
}
