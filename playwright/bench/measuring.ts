// What the benchmarks that run beside a peer have in common.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const rounded = (value) => Number(value.toFixed(2));

/** A clock that reads one of the metrics of a page's main thread, in CPU milliseconds. */
export async function cpuClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async (name) =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name).value;
}

/** One of the benchmarks' pages, with its clock. */
export async function measuredPage(browser, site, name = 'stock-and-ours.ts') {
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  const clock = await cpuClock(page);
  await page.goto(await site.url(name));
  return { page, clock };
}
