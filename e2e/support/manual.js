// The manual's own examples, as projects that can be built.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { folderWith } from './folders.js';
import { REPOSITORY } from './server.js';

/** The code blocks between a heading and the next. */
export function blocksUnder(page, heading) {
  const tokens = new MarkdownIt().parse(readFileSync(join(REPOSITORY, page), 'utf8'), {});
  const blocks = [];
  let current;
  for (const [index, { type, content }] of tokens.entries()) {
    if (type === 'heading_open') current = tokens[index + 1].content;
    if (type === 'fence' && current === heading) blocks.push(content);
  }
  if (!blocks.length) throw new Error(`${page} has no code under "${heading}".`);
  return blocks;
}

/** Those of them that name their file in a comment, by that name. */
export function filesUnder(page, heading) {
  const named = blocksUnder(page, heading).map((code) => [
    /^(?:\/\/|\/\*|<!--) ([\w.]+\.(?:html|css|js))(?: \*\/| -->)?$/m.exec(code)?.[1],
    code,
  ]);
  return Object.fromEntries(named.filter(([name]) => name));
}

/** A project of these files, with this package and those named in its own `node_modules`. */
export function projectOf(files, packages = []) {
  const root = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(root, 'node_modules/@tailwindcss'), { recursive: true });
  const link = (from, name) => symlinkSync(from, join(root, 'node_modules', name), 'junction');
  link(REPOSITORY, 'vite-plugin-midday');
  for (const name of packages) link(join(REPOSITORY, 'node_modules', name), name);
  return root;
}
