import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test as base } from '../support/projects.js';
import { start } from './commands.js';

export const test = base.extend({
  /** Starts a host's server. Its page `/slow` cannot end until `openGate` is called. */
  launch: async ({}, use) => {
    let openGate;
    const opened = new Promise((resolve) => (openGate = resolve));
    const gate = createServer((_, response) => opened.then(() => response.end()));
    await once(gate.listen(0, '127.0.0.1'), 'listening');
    let server;
    await use(async (root, command) => {
      server = await start(root, command, { GATE: `http://127.0.0.1:${gate.address().port}` });
      return Object.assign(server, { openGate });
    });
    await server?.stop();
    if (test.info().status !== 'passed') console.log(server?.output);
    gate.closeAllConnections();
    gate.close();
  },
});

/** Some servers listen before they are ready. */
export const untilServed = (url, text) =>
  expect(async () => {
    const response = await fetch(url, { headers: { Accept: 'text/html' } });
    expect(await response.text()).toContain(text);
  }).toPass({ timeout: 120_000 });

export { expect };
