// What a test can do to the parts that a page fetches, in any host.
import { isHandOver } from './requests.js';

const PART = /\/midday-part-([a-zA-Z\d]+)[^/]*$/;

/** The name of the part that a URL is of, if it is of one. */
export const partAt = (url) => PART.exec(String(url))?.[1];

/** A list that takes the name of each part that the page asks for from now on. */
export function partsFetched(page) {
  const names = [];
  page.on('request', (request) => partAt(request.url()) && names.push(partAt(request.url())));
  return names;
}

const matching = (name) => (url) => (name ? partAt(url) === name : !!partAt(url));

async function delay(page, isHeld) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(isHeld, (route) => released.then(() => route.continue()));
  return release;
}

/** Holds back a part, or all of them, until the result is called. */
export const delayParts = (page, name) => delay(page, matching(name));

/** The same for the full runtime that a compiled page hands over to. */
export const delayFullRuntime = (page) => delay(page, (url) => isHandOver(url.pathname));

/** Answers for a part, or for all of them, as a host does after a new deployment. */
export function removeParts(page, name, response = { status: 404 }) {
  return page.route(matching(name), (route) => route.fulfill(response));
}

/** Whether the page has a part. */
export const hasPart = (page, name) =>
  page.evaluate((key) => !!window[Symbol.for('midday.parts.2')]?.[key], name);
