import { fileURLToPath } from 'node:url';
import type { Feature } from '../features.ts';
import { settingsOf, type Options } from '../options.ts';

const PREFIX = 'virtual:midday/mount/';

/** The name under which a component knows the mount module's export. */
export const MOUNT = '__middayMount';

export function importOfMount(features: Feature[]): string {
  return `import ${MOUNT} from '${PREFIX}${features.join('-')}';`;
}

export function resolveMount(id: string): string | undefined {
  return id.startsWith(PREFIX) ? `\0${id}` : undefined;
}

function starterPath(name: string): string {
  const path = fileURLToPath(new URL(`../../runtime/start/${name}.js`, import.meta.url));
  return JSON.stringify(path.replaceAll('\\', '/'));
}

/** A module that imports just these features, to be bundled with the app. */
export function loadMount(id: string, options: Options): string | undefined {
  if (!id.startsWith(`\0${PREFIX}`)) return;
  const features = id.slice(PREFIX.length + 1).match(/[a-z]+/g) ?? ([] as string[]);
  const settings = settingsOf(options, features.includes('path') ? 'path' : 'hash');
  return [
    `import { createMount } from ${starterPath('mount')};`,
    ...features.map((name) => `import { start as ${name} } from ${starterPath(name)};`),
    `export default createMount([${features.join(', ')}], ${JSON.stringify(settings)});`,
  ].join('\n');
}
