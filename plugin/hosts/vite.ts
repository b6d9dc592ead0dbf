import type { Plugin } from 'vite';
import type { Options } from '../options.ts';
import { vitePlugins } from './vitePlugins.ts';

export type { Options };

export default function midday(options: Options = {}): Plugin[] {
  return vitePlugins(options);
}
