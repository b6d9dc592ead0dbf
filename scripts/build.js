// Compiles the package into dist/, and bundles the runtime.
import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

await import('./write-add-ons.js');
rmSync('dist', { recursive: true, force: true });
execSync('npx tsc --noEmit false', { stdio: 'inherit' });

copyFileSync('plugin/client.d.ts', 'dist/plugin/client.d.ts');
await import('./write-editor-help.js');

function addReference(file, path) {
  writeFileSync(file, `/// <reference path="${path}" />\n${readFileSync(file, 'utf8')}`);
}
addReference('dist/plugin/client.d.ts', './jsx.d.ts');
// A project that type-checks its Vite config gets the manifest's types and those for JSX with it.
addReference('dist/plugin/hosts/vite.d.ts', '../client.d.ts');
addReference('dist/plugin/hosts/astro.d.ts', '../jsx.d.ts');
addReference('dist/runtime/api/adapters/react/index.d.ts', '../../../../plugin/jsx.d.ts');
chmodSync('dist/plugin/hosts/cli.js', 0o755);

await import('./bundle-runtime.js');
