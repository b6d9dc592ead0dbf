// Compiles the package into dist/, and bundles the runtime.
import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

await import('./write-add-ons.js');
rmSync('dist', { recursive: true, force: true });
execSync('npx tsc --noEmit false', { stdio: 'inherit' });

copyFileSync('plugin/client.d.ts', 'dist/plugin/client.d.ts');
// A project that type-checks its Vite config gets the manifest's types with it.
const types = 'dist/plugin/hosts/vite.d.ts';
writeFileSync(types, `/// <reference path="../client.d.ts" />\n${readFileSync(types, 'utf8')}`);
chmodSync('dist/plugin/hosts/cli.js', 0o755);

await import('./bundle-runtime.js');
