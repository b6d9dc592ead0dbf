import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';

const DOCS = readdirSync('docs').filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CHANGELOG.md', ...DOCS.map((name) => `docs/${name}`)];

const tokensOf = (page) => new MarkdownIt().parse(readFileSync(page, 'utf8'), {});

function anchorsIn(page) {
  const slugger = new GithubSlugger();
  return tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')));
}

const linksIn = (page) =>
  tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^\w+:/.test(link));

function resolves(link, page) {
  const [path, anchor] = decodeURI(link).split('#');
  const file = path ? join(dirname(page), path) : page;
  return existsSync(file) && (!anchor || anchorsIn(file).includes(anchor));
}

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  expect(linksIn(page).filter((link) => !resolves(link, page))).toEqual([]);
});

test('a missing file or heading is found out', () => {
  const links = ['docs/guide.md#recipes', 'docs/guide.md#none', 'docs/none.md', '#none'];
  expect(links.map((link) => resolves(link, 'README.md'))).toEqual([true, false, false, false]);
});

test('the README links to every page of the manual', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
