// Real gestures, and the frames that each engine really shows during them.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { chromium, firefox } from '@playwright/test';
import { findChromium, findFirefox, findWebKit } from '../../scripts/browsers.js';
import { folderWith } from '../support/folders.js';
import { decodePng } from '../support/pixels.js';
import { launch } from '../webkit/driver.js';

const VIEW = { width: 1000, height: 700 };
/** The rows of a frame that are kept. */
const ROWS = 160;
const SPEED = 1200;

async function openChromium() {
  const browser = await chromium.launch(findChromium().launchOptions);
  const page = await browser.newPage({ viewport: VIEW });
  const session = await page.context().newCDPSession(page);
  let frames = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    frames.push(data);
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  return {
    goto: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    async record(pointer, distance) {
      await page.mouse.move(pointer.x, pointer.y);
      await session.send('Page.startScreencast', { format: 'png' });
      await setTimeout(300);
      frames = [];
      await session.send('Input.synthesizeScrollGesture', {
        ...pointer,
        yDistance: -distance,
        speed: SPEED,
        gestureSourceType: 'mouse',
      });
      await session.send('Page.stopScreencast');
      return frames.map((data) => decodePng(Buffer.from(data, 'base64')));
    },
    close: () => browser.close(),
  };
}

/** A virtual display whose pixels can be read from a file, in X's window dump format. */
async function openDisplay() {
  const [width, height] = [1280, 1024];
  const folder = folderWith();
  const server = spawn(
    'Xvfb',
    [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-fbdir',
      folder,
      '-screen',
      '0',
      `${width}x${height}x24`,
    ],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const [number] = await once(server.stdout, 'data');
  const env = { ...process.env, DISPLAY: `:${parseInt(number)}` };
  const file = openSync(join(folder, 'Xvfb_screen0'), 'r');
  const bytes = (length, position) => {
    const buffer = Buffer.allocUnsafe(length);
    readSync(file, buffer, 0, length, position);
    return buffer;
  };
  const header = bytes(100, 0);
  const start = header.readUInt32BE(0) + header.readUInt32BE(76) * 12;
  const grab = (top, rows) => bytes(rows * width * 4, start + top * width * 4);
  const xdotool = (line) => promisify(execFile)('xdotool', line.split(' '), { env });

  /** The page has a magenta mark at 900, 0. */
  function findPage() {
    const pixels = new Uint32Array(new Uint8Array(grab(0, height)).buffer);
    const index = pixels.findIndex((pixel) => (pixel & 0xffffff) === 0xff00ff);
    if (index < 0) throw new Error('The page is not on the screen.');
    return { left: (index % width) - 900, top: Math.floor(index / width) };
  }

  function imageOf(rows, left) {
    const data = Buffer.alloc(VIEW.width * ROWS * 4, 255);
    for (let pixel = 0; pixel < VIEW.width * ROWS; pixel++) {
      const from = (Math.floor(pixel / VIEW.width) * width + left + (pixel % VIEW.width)) * 4;
      for (const channel of [0, 1, 2]) data[pixel * 4 + channel] = rows[from + 2 - channel];
    }
    return { data, width: VIEW.width, height: ROWS };
  }

  return {
    env,
    /** `notch` is how far one click of the wheel scrolls. */
    async record(pointer, distance, notch) {
      const { left, top } = findPage();
      await xdotool(`mousemove ${left + pointer.x} ${top + pointer.y}`);
      await setTimeout(300);
      const frames = [grab(top, ROWS)];
      const timer = setInterval(() => {
        // Two grabs that agree were not torn by a frame being put on the screen.
        const rows = grab(top, ROWS);
        if (!rows.equals(frames.at(-1)) && rows.equals(grab(top, ROWS))) frames.push(rows);
      }, 4);
      const clicks = Math.round(Math.abs(distance) / notch);
      await xdotool(
        `click --repeat ${clicks} --delay ${Math.round((1000 * notch) / SPEED)} ${distance > 0 ? 5 : 4}`,
      );
      await setTimeout(300);
      clearInterval(timer);
      return frames.slice(1).map((rows) => imageOf(rows, left));
    },
    close() {
      closeSync(file);
      server.kill();
    },
  };
}

/** Joins a browser to its display, and learns how far its wheel scrolls. */
function onDisplay(display, { goto, evaluate, close }) {
  let notch;
  return {
    goto,
    evaluate,
    async record(pointer, distance) {
      if (!notch) {
        const from = await evaluate('scrollY');
        await display.record(pointer, 400, 100);
        await setTimeout(500);
        notch = ((await evaluate('scrollY')) - from) / 4;
        if (!notch) throw new Error('The wheel does not scroll the page.');
        await evaluate(`scrollTo(0, ${from})`);
        await setTimeout(500);
      }
      return display.record(pointer, distance, notch);
    },
    close: () => close().finally(display.close),
  };
}

async function openFirefox() {
  const display = await openDisplay();
  const { channel, launchOptions } = findFirefox();
  const firefoxUserPrefs = {
    ...launchOptions?.firefoxUserPrefs,
    'general.smoothScroll': true,
    'ui.prefersReducedMotion': 0,
  };
  const browser = await firefox.launch({
    ...launchOptions,
    firefoxUserPrefs,
    channel,
    headless: false,
    env: display.env,
  });
  const page = await browser.newPage({ viewport: VIEW });
  return onDisplay(display, {
    goto: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    close: () => browser.close(),
  });
}

async function openWebKit() {
  const display = await openDisplay();
  return onDisplay(display, await launch(findWebKit(), display.env));
}

export const SCREENS = { Chromium: openChromium, Firefox: openFirefox, WebKit: openWebKit };
