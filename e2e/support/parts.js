// What a test can do to the parts that a page fetches, in any host.

const PART = /\/midday-part-([a-zA-Z\d]+)[^/]*$/;

/** The name of the part that a URL is of, if it is of one. */
export const partAt = (url) => PART.exec(String(url))?.[1];

/** A list that takes the name of each part that the page asks for from now on. */
export function partsFetched(page) {
  const names = [];
  page.on('request', (request) => partAt(request.url()) && names.push(partAt(request.url())));
  return names;
}

/** The pages whose parts a test keeps from coming. */
const held = new WeakSet();

/** Run in the page: waits until the parts that it has asked for have come, and have been drawn with. */
export async function partsArrived() {
  const isWaiting = () =>
    Object.values(window[Symbol.for('midday.parts')] ?? {}).includes(undefined);
  // A host may have lost one for good.
  const deadline = Date.now() + 3000;
  for (let quiet = isWaiting() ? 0 : 3; quiet < 3 && Date.now() < deadline;) {
    await new Promise(requestAnimationFrame);
    quiet = isWaiting() ? 0 : quiet + 1;
  }
}

export const waitForParts = (page) => held.has(page) || page.evaluate(partsArrived);

const matching = (name) => (url) => (name ? partAt(url) === name : !!partAt(url));

/** Holds back a part, or all of them, until the result is called. */
export async function delayParts(page, name) {
  held.add(page);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(matching(name), (route) => released.then(() => route.continue()));
  return release;
}

/** Answers for a part, or for all of them, as a host does after a new deployment. */
export function removeParts(page, name, response = { status: 404 }) {
  held.add(page);
  return page.route(matching(name), (route) => route.fulfill(response));
}

/** Whether the page has a part. */
export const hasPart = (page, name) =>
  page.evaluate((key) => !!window[Symbol.for('midday.parts')]?.[key], name);
