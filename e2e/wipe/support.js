/** The different texts that the copies have. The two kinds of page keep different numbers of them. */
export const textsOfCopies = async (page) => [
  ...new Set(
    (await page.locator('[data-midday-copy]').allTextContents()).map((text) => text.trim()),
  ),
];
