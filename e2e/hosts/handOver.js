/** Only the full runtime has parts. A compiled page fetches that for an element that is new. */
export const handOver = (page) =>
  page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<p data-midday-element>'));
