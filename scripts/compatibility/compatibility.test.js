import { globSync } from 'tinyglobby';
import { readFileSync } from 'node:fs';
import { resolveConfig } from 'vite';
import { expect, test } from 'vitest';
import { OLDEST, TARGET } from './oldest.js';

test("the oldest browsers are those of the manual, and no newer than Vite's default", async () => {
  const { chrome, firefox, safari } = OLDEST;
  const manual = globSync(['README.md', 'docs/*.md']).map((file) => readFileSync(file, 'utf8'));
  const stated = /Chrome(?: and Edge)? (\d+), Firefox (\d+)(?:,| and) Safari (\d+)/g;
  const lists = [...manual.join().matchAll(stated)].map((match) => match.slice(1).join());
  expect(lists).toContain([chrome, firefox, safari].join());
  const versionsOf = (targets) => targets.map((target) => target.split(/(?<=\D)(?<!\.)(?=\d)/));
  const ours = Object.fromEntries(versionsOf(TARGET));
  const { build } = await resolveConfig({ configFile: false }, 'build');
  for (const [browser, version] of versionsOf(build.target))
    expect(Number(ours[browser]), browser).toBeLessThanOrEqual(Number(version));
});
