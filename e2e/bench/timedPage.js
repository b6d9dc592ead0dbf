/** A new page. `read` gives its main thread's milliseconds so far: of script, and of all work. */
export async function timedPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return ['ScriptDuration', 'TaskDuration'].map(
      (name) => metrics.find((metric) => metric.name === name).value * 1000,
    );
  };
  return { page, read };
}
