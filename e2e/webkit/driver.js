// Just enough of a WebDriver client for WebKitGTK, which Playwright cannot drive.
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { decodePng, runsIn } from '../support/pixels.js';
import { freePort } from '../support/server.js';

/** It runs on a virtual display of its own, unless `env` names one. */
export async function launch({ browser, driver, xvfb }, env) {
  const port = await freePort();
  const display = env ? [] : [xvfb, '-a', '-s', '-screen 0 1280x1024x24'];
  const [command, ...parts] = [...display, driver, '--host=127.0.0.1', `--port=${port}`];
  const child = spawn(command, parts, { detached: true, stdio: 'ignore', env });
  let root = `http://127.0.0.1:${port}`;

  async function call(path, body, method = body ? 'POST' : 'GET') {
    const { value } = await (
      await fetch(root + path, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await expect.poll(() => call('/status').catch(() => undefined), { timeout: 30_000 }).toBeTruthy();
  const options = { binary: browser, args: ['--automation'] };
  const { sessionId } = await call('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  root += `/session/${sessionId}`;
  await call('/window/rect', { width: 1000, height: 750 });

  const evaluate = (code) =>
    call('/execute/sync', { script: `return (async () => (${code}))()`, args: [] });
  const frames = () =>
    evaluate(
      '(async () => { for (let left = 4; left--;) await new Promise(requestAnimationFrame) })()',
    );
  const point = (x, y, ...rest) =>
    call('/actions', {
      actions: [
        { type: 'pointer', id: 'mouse', actions: [{ type: 'pointerMove', x, y }, ...rest] },
      ],
    });

  const screenshot = async () => Buffer.from(await call('/screenshot'), 'base64');

  return {
    call,
    evaluate,
    screenshot,
    goto: (url) => call('/url', { url }).then(frames),
    reload: () => call('/refresh', {}),
    scroll: (y) => evaluate(`scrollTo(0, ${y})`).then(frames),
    hover: (x, y) => point(x, y),
    click: (x, y) =>
      point(x, y, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    async column({ x = 900, to = 80 } = {}) {
      await frames();
      return runsIn(decodePng(await screenshot()), x, 0, to);
    },
    close: () => call('', undefined, 'DELETE').finally(() => process.kill(-child.pid)),
  };
}
