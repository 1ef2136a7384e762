import { expect, test } from '../../support/app.ts';

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const rich = `# Title\n\n$x^2$ and $\\frac{1}{$\n\n${fence('mermaid', 'flowchart LR\n  Start --> End')}${fence('mermaid', 'flowchart LR\n  A -->')}${fence('python', 'while x: y')}[up](#title)\n\n- [x] done\n`;
const [lightKeyword, darkKeyword] = ['rgb(122, 50, 184)', 'rgb(213, 166, 255)'];

test('math, diagrams and fences are drawn when needed, and errors are in place [APP-3.3] @core', async ({
  app,
  page,
}) => {
  await expect(app.preview.getByRole('table')).toBeVisible();
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toMatch(/\/(math|diagram|jschardet)/);
  await app.upload('a.md', rich);
  await expect(app.preview.locator('.katex')).toHaveCount(1);
  await expect(app.preview.locator('.problem')).toHaveText([/KaTeX parse error/, /line 2.*Expected a node id/], {
    timeout: 20_000,
  });
  const node = app.preview.getByLabel('Diagram').locator('rect').first();
  await expect(node).toHaveCSS('fill', 'rgb(240, 241, 254)');
  await expect(app.preview.getByText('while')).toHaveCSS('color', lightKeyword);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(node).toHaveCSS('fill', 'rgb(35, 37, 74)');
  await expect(app.preview.getByText('while')).toHaveCSS('color', darkKeyword);
  expect(await loaded()).toMatch(/\/math/);
});

test('a task that is ticked in the preview is ticked in the text [APP-3.4]', async ({ app, page }) => {
  const text = `---\na: 1\n---\n${'\n'.repeat(30)}# Tasks\n${fence('', '- [ ] code')}- [ ] one [ ]\n> 1. [X] two`;
  await app.upload('a.md', text);
  await app.preview.getByRole('checkbox', { name: 'To do' }).click();
  await expect(app.preview.getByRole('checkbox', { name: 'Done' })).toHaveCount(2);
  await expect(app.preview.getByRole('checkbox').first()).toBeFocused();
  await app.preview.getByRole('checkbox').last().click();
  const { bytes } = await app.downloadOf(() => page.keyboard.press('Control+s'));
  expect(bytes.toString()).toBe(text.replace('[ ] one', '[x] one').replace('[X]', '[ ]'));
});

test('links to names scroll, and those that leave open in a new tab [APP-3.5]', async ({
  app,
  page,
  context,
  appUrl,
}) => {
  const svg = `<svg width="60" height="30"><a xlink:href="${appUrl}icon.svg"><text y="20">away</text></a></svg>`;
  await app.upload('a.md', `[down](#a+b) ${svg} [file](b.md)\n\n${'text\n\n'.repeat(60)}<a name="a+b"></a>here`);
  const [tab] = await Promise.all([context.waitForEvent('page'), app.preview.getByText('away').click()]);
  await expect(tab).toHaveURL(/icon.svg$/);
  await app.preview.getByText('file').click();
  await expect(app.notices).toContainText('open b.md, or its folder, first');
  await app.preview.getByText('down').click();
  await expect(app.preview.getByText('here')).toBeInViewport();
  expect(page.url()).toBe(appUrl);
});

test('printing gives the whole rendered document, light, whatever is on screen [APP-3.6]', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Editor only' }).click();
  await app.upload('a.md', `${`# Part\n${'\n'.repeat(30)}`.repeat(200)}${rich}`);
  await expect(app.tab).toHaveText('a.md');
  await page.evaluate(() => {
    window.print = () => Object.assign(window, { printed: dispatchEvent(new Event('beforeprint')) });
  });
  await page.getByRole('button', { name: 'Print' }).click();
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: 'print' });
  await expect(app.content).toBeHidden();
  expect(await app.preview.getByRole('heading').count()).toBe(201);
  await expect(app.preview.getByLabel('Diagram').locator('rect').first()).toHaveCSS('fill', 'rgb(240, 241, 254)');
  await expect(app.preview.getByText('while')).toHaveCSS('color', lightKeyword);
  expect(await app.preview.evaluate((pane) => pane.scrollHeight - pane.clientHeight)).toBe(0);
});

test('the export is one file that needs no other, and a copy is rich text [APP-3.7]', async ({
  app,
  page,
  context,
}) => {
  await app.upload('a.md', `${rich}<script>document.title = 'ran'</script>`);
  await expect(app.tab).toHaveText('a.md');
  const { name, bytes } = await app.downloadOf(() => page.getByRole('button', { name: 'Export as HTML' }).click());
  expect(name).toBe('a.html');
  expect(bytes.toString()).not.toMatch(/<script|url\((?!data:|#)/);
  await page.getByRole('button', { name: 'Copy as rich text' }).click();
  await expect(app.notices).toContainText('Copied');
  const copied = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  expect(copied).toMatch(/Title<\/h1>.*<msup>.*data:image\/png.*rgb\(122, 50, 184\).*☑/s);

  const exported = await context.newPage();
  await exported.setContent(bytes.toString());
  await expect(exported).toHaveTitle('Title');
  await expect(exported.getByLabel('Diagram')).toContainText('Start');
  await expect(exported.locator(await exported.getByText('up', { exact: true }).getAttribute('href'))).toHaveText(
    'Title',
  );
  expect(await exported.evaluate(async () => (await document.fonts.load('1em KaTeX_Main')).length)).toBe(1);
});

test('the outline moves the cursor and the preview, and spelling is checked in prose alone [APP-4.4] [APP-5.5]', async ({
  app,
  page,
}) => {
  await app.upload(
    'a.md',
    `---\na: b\n---\n# One\n\nwrod \`code\` <https://a.b>\n${'\ntext\n'.repeat(60)}\nTwo *b*\n---\n`,
  );
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(app.content).toHaveAttribute('spellcheck', 'false');
  await page.getByLabel('Check spelling').check();
  await expect(app.content).toHaveAttribute('spellcheck', 'true');
  await expect(app.content.locator('[spellcheck=false]')).toHaveText(['---', 'a: b', '---', '`code`', '<https://a.b>']);
  await app.press('Escape');
  await page.getByRole('button', { name: 'Outline' }).click();
  const headings = page.getByRole('navigation', { name: 'Outline' }).getByRole('button');
  await expect(headings).toHaveText(['One', 'Two b']);
  await headings.last().click();
  await page.keyboard.type('!');
  await expect(app.preview.getByRole('heading', { name: '!Two b' })).toBeInViewport();
  await expect(headings.last()).toHaveAttribute('aria-current', 'true');
});
