// Bundles the compiled runtime in dist/ for each way in which it reaches a page.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { bundledSets, starterOf } from '../dist/plugin/features.js';
import {
  includeParts,
  partsNamedIn,
  replaceDeclarations,
  stemOfPart,
} from '../dist/plugin/partDeclarations.js';
import { bundle, bundleChunk } from './bundle.js';

/** Each part's module in the runtime, by the name of its folder. */
const PARTS = Object.fromEntries(
  globSync('**/parts/*/index.js', { cwd: 'dist/runtime' })
    .sort()
    .map((path) => [path.split('/').at(-2), path]),
);
/** These stand in the code until their values are known. */
const HASH = '__PARTS_HASH__';
const PLACE = '__PLACE_OF_PARTS__';
/** The source, since the compiler wraps its imports in a helper that renames TypeScript files. */
const FETCH_PART = JSON.stringify(resolve('runtime/core/fetchPart.ts'));

const quoted = (path) => JSON.stringify(resolve('dist/runtime', path));
const hashOf = (text) => createHash('sha256').update(text).digest('hex').slice(0, 8);
const importPath = (file, target) => `./${relative(dirname(file), target).replaceAll('\\', '/')}`;
const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(folder, file));

/** A classic script runs only once the frame loop is made, so it need not bring the code for one. */
const borrowLoop = (code) => code.replace(/\b(shared\('loop[.\d]*'), \w+\)/, '$1)');

/** Each name is marked, to tell which declarations are left after tree-shaking. */
function fetchingParts(code) {
  const edited = replaceDeclarations(code, (name) => `part('${stemOfPart(name)}', fetchPart)`);
  return edited ? `${edited}\nimport { fetchPart } from ${FETCH_PART};` : code;
}

/** A script that fetches its parts from its own folder, and the names of those. */
async function classicScript(source, edit = (code) => code) {
  const code = await bundle(source, {
    edit: (module) => edit(fetchingParts(module)),
    define: { PARTS_HASH: JSON.stringify(HASH) },
  });
  // It is inlined in pages of any encoding, and in server-side templates.
  if (/<\/script|<!--|\{[{%#]|[^\n -~]/i.test(code)) throw new Error(`Cannot inline: ${source}`);
  return { code: code.replace(/midday-part-(?=\w)/g, ''), parts: partsNamedIn(code) };
}

/**
 * A part as a module that imports nothing, so that no bundler splits off what the two share. It
 * brings the frame loop too: a bundler may put it in a chunk that runs before all else of ours.
 */
function partModule(name) {
  const fromSibling = (other) => `part('${other}', () => import('./${stemOfPart(other)}.js'))`;
  return bundleChunk(`export * from ${quoted(PARTS[name])};`, {
    format: 'es',
    external: /^\.\/midday-part-/,
    edit: (code) => replaceDeclarations(code, fromSibling),
  });
}

/** Writes each part as a module, and gives each as a classic script. */
async function bundleParts() {
  const scripts = {};
  mkdirSync('dist/parts');
  for (const name of Object.keys(PARTS)) {
    if (!/^[a-z][a-zA-Z\d]*$/.test(name)) throw new Error(`Name the part "${name}" in camelCase.`);
    const { code, exports } = await partModule(name);
    writeFileSync(`dist/parts/${stemOfPart(name)}.js`, code);
    scripts[name] = await classicScript(
      `import { parts as $parts } from ${quoted('core/part.js')};
      import { ${exports} } from ${quoted(PARTS[name])};
      $parts.${name} ??= { ${exports} };`,
      borrowLoop,
    );
  }
  return scripts;
}

function bundleSet(features) {
  return classicScript(
    [
      `import { attempt } from ${quoted('core/attempt.js')};`,
      ...features.map((name) => `import { start as ${name} } from ${quoted(starterOf(name))};`),
      // A statement that the minifier joins to no other.
      `try { ${PLACE}(); } finally { ${PLACE}(); }`,
      ...features.map((name) => `attempt(${name});`),
    ].join('\n'),
  );
}

/** Writes the script of each set of features, and of each part, for the plugin to choose from. */
async function writeBundles() {
  const parts = await bundleParts();
  const partsHash = hashOf(JSON.stringify(parts));

  function finish({ code: draft, parts: direct }) {
    const asked = new Set(direct);
    for (const name of asked) for (const other of parts[name].parts) asked.add(other);
    const [before, after] = draft
      .replaceAll(HASH, partsHash)
      .split(`try{${PLACE}()}finally{${PLACE}()}`);
    const code = before + (after ?? '');
    if (code.includes(PLACE)) throw new Error('The minifier has changed the place of the parts.');
    return { hash: hashOf(code), code, parts: [...asked], partsAt: after && before.length };
  }

  const sets = {};
  for (const features of bundledSets())
    sets[features.join('-')] = finish(await bundleSet(features));
  const files = Object.entries(parts).map(([name, script]) => [
    name,
    { ...finish(script), fileName: `${stemOfPart(name)}-${partsHash}.js`, module: PARTS[name] },
  ]);
  writeFileSync(
    'dist/bundles.js',
    `export const parts = ${JSON.stringify(Object.fromEntries(files), null, 2)};
export default ${JSON.stringify(sets, null, 2)};\n`,
  );
}

/** A copy of the runtime that imports its parts outright, for where there may be no file to fetch. */
function writeWhole() {
  cpSync('dist/runtime', 'dist/whole', {
    recursive: true,
    filter: (path) => !/\.d\.ts$|inspector$/.test(path),
  });
  for (const file of modulesIn('dist/whole')) {
    const pathOf = (name) => importPath(file, `dist/whole/${PARTS[name]}`);
    const code = includeParts(readFileSync(file, 'utf8'), pathOf);
    if (code) writeFileSync(file, code);
  }
}

/** Has the runtime import each part's module, in place of the files that it was bundled from. */
function pointAtModules() {
  for (const file of modulesIn('dist/runtime')) {
    const source = readFileSync(file, 'utf8');
    const code = replaceDeclarations(source, (name) => {
      const path = importPath(file, `dist/parts/${stemOfPart(name)}.js`);
      return `part('${name}', () => import('${path}'))`;
    });
    if (/import\([^)]*\/index\.js/.test(code ?? source))
      throw new Error(`${file} imports a part in another form than runtime/core/part.ts gives.`);
    if (code) writeFileSync(file, code);
  }
}

/** Imports the table's features outright. Left to the bundler, each module gets a wrapper that delays it. */
function includeFeatures(code) {
  let imports = '';
  const edited = code.replace(/\bload: \(\) => import\(('\.\/(\w+)\.js')\)/g, (_, path, name) => {
    imports += `import * as ${name}$feature from ${path};\n`;
    return `load: async () => ${name}$feature`;
  });
  return imports + edited;
}

async function writePlainScript() {
  const entry = JSON.stringify(resolve('dist/whole/entries/global.js'));
  const code = await bundle(`export * from ${entry};`, { name: 'Midday', edit: includeFeatures });
  writeFileSync('dist/midday.global.js', code);
}

await writeBundles();
writeWhole();
pointAtModules();
await writePlainScript();
