// The part of Playwright's page that most specs use, over WebDriver, so that they run in WebKit too.
import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { decodePng } from '../support/pixels.js';

const VIEW = { width: 1000, height: 700 };
const KEYS = { Tab: '\uE004', Enter: '\uE007', End: '\uE010', Home: '\uE011' };

function cropped(buffer, clip) {
  if (!clip) return buffer;
  const part = new PNG(clip);
  PNG.bitblt(decodePng(buffer), part, clip.x, clip.y, clip.width, clip.height, 0, 0);
  return PNG.sync.write(part);
}

function refuse(what) {
  throw new Error(`WebDriver has no ${what}. If the test needs that, tag it @noWebKit.`);
}

/** A test that asks for anything else fails. */
export async function pageIn({ call, screenshot }) {
  const only = (name, members) =>
    new Proxy(members, {
      get(target, key) {
        if (key in target || key === 'then' || typeof key === 'symbol') return target[key];
        refuse(`${name}.${key}`);
      },
    });

  async function evaluate(code, argument) {
    const run =
      typeof code === 'function'
        ? `(${code})(JSON.parse(arguments[0])[0])`
        : `(0, eval)(${JSON.stringify(code)})`;
    const script = `return (async () => JSON.stringify([await ${run}]))()`;
    const [result] = JSON.parse(
      await call('/execute/sync', { script, args: [JSON.stringify([argument])] }),
    );
    return result;
  }

  const act = (type, ...actions) => call('/actions', { actions: [{ type, id: type, actions }] });
  function moveTo(x, y) {
    return { type: 'pointerMove', x: Math.round(x), y: Math.round(y) };
  }

  function locator(selector) {
    const on = (step, argument) =>
      evaluate(
        `(${step})(document.querySelector(${JSON.stringify(selector)}), ${JSON.stringify(argument)})`,
      );
    if (/:text|:visible|>>/.test(selector)) refuse(`selector like ${selector}`);
    return only('locator', {
      first: () => locator(selector),
      boundingBox: () => on((element) => element.getBoundingClientRect()),
      focus: () => on((element) => element.focus()),
      getAttribute: (name) => on(`(element) => element.getAttribute(${JSON.stringify(name)})`),
      evaluate: on,
    });
  }

  await call('/url', { url: 'about:blank' });
  const { width, height } = await call('/window/rect');
  const inner = await evaluate(() => [innerWidth, innerHeight]);
  if (`${inner}` !== `${[VIEW.width, VIEW.height]}`)
    await call('/window/rect', {
      width: width + VIEW.width - inner[0],
      height: height + VIEW.height - inner[1],
    });
  await act('pointer', moveTo(VIEW.width / 2, VIEW.height - 9));

  return only('page', {
    evaluate,
    locator,
    // WebDriver tells of no events.
    on: (type) => type === 'pageerror' || refuse(`"${type}" event`),
    goto: (url) => call('/url', { url }),
    reload: () => call('/refresh', {}),
    waitForTimeout: setTimeout,
    waitForFunction: (code, argument) => expect.poll(() => evaluate(code, argument)).toBeTruthy(),
    screenshot: async ({ clip } = {}) => cropped(await screenshot(), clip),
    mouse: only('mouse', {
      move: (x, y) => act('pointer', moveTo(x, y)),
      click: (x, y) =>
        act(
          'pointer',
          moveTo(x, y),
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ),
    }),
    keyboard: only('keyboard', {
      press(name) {
        const value = KEYS[name] ?? refuse(`key ${name}`);
        return act('key', { type: 'keyDown', value }, { type: 'keyUp', value });
      },
    }),
  });
}
