import type { Settings } from '../../settings.ts';

/** What the build tells the script of a compiled page. A field is there if the page has a use for it. */
export type CompiledManifest = Pick<
  Settings,
  'offset' | 'line' | 'activeClass' | 'behavior' | 'timeout'
>;
