import { fileURLToPath } from 'node:url';
import { parts } from '#bundles';
import { partOf, starterOf, type Feature } from '../features.ts';
import { settingsOf, type Options } from '../options.ts';

const PREFIX = 'virtual:midday/mount/';

/** The name under which a component knows the mount module's export. */
export const MOUNT = '__middayMount';

/** Where a file of the compiled runtime is, with forward slashes. */
export function runtimePath(file: string): string {
  return fileURLToPath(new URL(`../../runtime/${file}`, import.meta.url)).replaceAll('\\', '/');
}

/** Where a part's module is. */
export const partPath = (name: string): string => runtimePath(parts[name]?.module ?? '');

export function importOfMount(features: Feature[]): string {
  return `import ${MOUNT} from '${PREFIX}${features.join('-')}';`;
}

export function resolveMount(id: string): string | undefined {
  return id.startsWith(PREFIX) ? `\0${id}` : undefined;
}

/** A module that imports just these features, to be bundled with the app. */
export function loadMount(id: string, options: Options): string | undefined {
  if (!id.startsWith(`\0${PREFIX}`)) return;
  const asked: string[] = id.slice(PREFIX.length + 1).match(/[\w/]+/g) ?? [];
  const features = asked.filter((name) => !partOf(name));
  const shown = asked.flatMap((name) => partOf(name) ?? []).filter((name) => name in parts);
  const settings = settingsOf(options, features.includes('path') ? 'path' : 'hash');
  const from = (file: string) => `from ${JSON.stringify(runtimePath(file))};`;
  const starters = [...shown.map((name) => `() => provide('${name}', ${name}$part)`), ...features];
  return [
    `import { createMount } ${from('entries/mount.js')}`,
    `import { provide } ${from('core/part.js')}`,
    ...shown.map((name) => `import * as ${name}$part from ${JSON.stringify(partPath(name))};`),
    ...features.map((name) => `import { start as ${name} } ${from(starterOf(name))}`),
    `export default createMount([${starters.join(', ')}], ${JSON.stringify(settings)});`,
  ].join('\n');
}
