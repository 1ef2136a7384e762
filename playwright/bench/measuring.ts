// What the benchmarks that run beside a peer have in common.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const rounded = (value) => Number(value.toFixed(2));

/** The benchmarks' page, and a clock that reads one of its main thread's metrics in CPU milliseconds. */
export async function measuredPage(browser, site) {
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(await site.url('stock-and-ours.ts'));
  const clock = async (name) =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name).value;
  return { page, session, clock };
}
