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

function pageOf(sections, isAnnotated) {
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
      h('h2', null, 'Title'),
      range(5).map(text),
    );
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
      h('header', { ...mark('element', '') }, links),
      h('main', null, range(sections).map(section)),
    ),
  );
}

async function drain(stream) {
  for (const reader = stream.getReader(); !(await reader.read()).done;);
}

/** The tasks take turns, so that they meet the same load. Gives each one's median in milliseconds. */
async function timesOf(tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

const rows = [];
for (const isAnnotated of [false, true]) {
  for (const sections of [45, 450]) {
    const html = renderToString(pageOf(sections, isAnnotated));
    if (paintPage(html).includes('data-midday-variant="dark"') !== isAnnotated)
      throw new Error('The page was not painted as expected.');
    const bytes = Buffer.from(html);
    const chunks = range(Math.ceil(bytes.length / CHUNK)).map((index) =>
      bytes.subarray(index * CHUNK, (index + 1) * CHUNK),
    );
    const [render, whole, bare, streamed] = await timesOf([
      () => renderToString(pageOf(sections, isAnnotated)),
      () => paintPage(html),
      () => drain(ReadableStream.from(chunks)),
      () => drain(editStream(ReadableStream.from(chunks), firstPaint())),
    ]);
    const cost = (time) => `${time.toFixed(2)} ms (${(time / render).toFixed(2)}×)`;
    rows.push([
      `${Math.round(bytes.length / 1000)} kB, ${isAnnotated ? 'annotated' : 'unannotated'}`,
      `${render.toFixed(2)} ms`,
      cost(whole),
      cost(streamed - bare),
    ]);
  }
}
printTable(['Page', "React's render", 'Whole', 'Streamed'], rows);
