// What the first paint costs a server, for each request: beside React rendering the same page.

import { editStream } from '../../dist/plugin/server/editStream.js';
import { firstPaint, paintPage } from '../../dist/plugin/server/firstPaint.js';
import { median, printTable } from '../bench/statistics.js';

process.env.NODE_ENV = 'production';
const { createElement: h } = await import('react');
const { renderToString } = await import('react-dom/server');

const ROUNDS = 300;
const CHUNK = 4096;
const range = (length) => Array.from({ length }, (_, index) => index);

const KINDS = {
  unannotated: {},
  'text first': { isAnnotated: true },
  'image first': { isAnnotated: true, hero: h('img', { src: '/hero.jpg', alt: '' }) },
  'header last': { isAnnotated: true, isLast: true },
};

function pageOf(sections, { isAnnotated, hero, isLast }) {
  const mark = (name, value) => isAnnotated && { [`data-midday-${name}`]: value };
  const text = (key) =>
    h(
      'p',
      { key, className: 'text' },
      'Some words to read. '.repeat(8),
      h('a', { href: '/' }, 'More'),
    );
  const links = range(12).map((key) => h('a', { key, href: `#s${key}` }, `Section ${key}`));
  const section = (key) =>
    h(
      'section',
      { key, id: `s${key}`, ...mark('section', 'dark') },
      key === 0 && hero,
      h('h2', null, 'Title'),
      range(5).map(text),
    );
  const header = h('header', { ...mark('element', '') }, links);
  const head = range(20).map((key) =>
    h('link', { key, rel: 'modulepreload', href: `/assets/chunk-${key}.js` }),
  );
  return h(
    'html',
    null,
    h('head', null, head),
    h(
      'body',
      null,
      !isLast && header,
      h('main', null, range(sections).map(section)),
      isLast && header,
    ),
  );
}

async function drain(stream) {
  for (const reader = stream.getReader(); !(await reader.read()).done;);
}

/** The tasks take turns, so that they meet the same load. Gives each one's median CPU time in ms. */
async function timesOf(tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = process.cpuUsage();
      await task();
      const { user, system } = process.cpuUsage(start);
      times[index].push((user + system) / 1000);
    }
  }
  return times.map(median);
}

function tasksFor(sections, kind) {
  const html = renderToString(pageOf(sections, kind));
  if (paintPage(html).includes('data-midday-variant="dark"') !== !!kind.isAnnotated)
    throw new Error('The page was not painted as expected.');
  const bytes = Buffer.from(html);
  const chunks = range(Math.ceil(bytes.length / CHUNK)).map((index) =>
    bytes.subarray(index * CHUNK, (index + 1) * CHUNK),
  );
  const tasks = [
    () => renderToString(pageOf(sections, kind)),
    () => paintPage(html),
    () => drain(ReadableStream.from(chunks)),
    () => drain(editStream(ReadableStream.from(chunks).getReader(), firstPaint())),
  ];
  return { size: `${Math.round(bytes.length / 1000)} kB`, tasks };
}

const rows = [];
const ratios = [];
for (const sections of [45, 466]) {
  const pages = Object.entries(KINDS).map(([name, kind]) => ({
    name,
    ...tasksFor(sections, kind),
  }));
  const times = await timesOf(pages.flatMap(({ tasks }) => tasks));
  const costs = {};
  for (const { name, size, tasks } of pages) {
    const [render, whole, bare, streamed] = times.splice(0, tasks.length);
    costs[name] = [whole, streamed - bare];
    const cost = (time) => `${time.toFixed(2)} ms (${(time / render).toFixed(2)}×)`;
    rows.push([`${size}, ${name}`, `${render.toFixed(2)} ms`, ...costs[name].map(cost)]);
  }
  const ratio = (time, index) => `${(time / costs['text first'][index]).toFixed(2)}×`;
  ratios.push([pages.at(-1).size, ...costs['image first'].map(ratio)]);
}
printTable(['Page', "React's render", 'Whole', 'Streamed'], rows);
printTable(['Image first, to text first', 'Whole', 'Streamed'], ratios);
