import { button, expect, expectNames, launch, notices, scan, sidebar, test } from './support/app';

test('dropped text or a link gets an answer, and the page stays', async ({ start }) => {
  const { page } = await start();
  const address = page.url();
  const cdp = await page.context().newCDPSession(page);
  for (const mimeType of ['text/plain', 'text/uri-list']) {
    const data = { items: [{ mimeType, data: 'app://file-sweeper/other.html' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await cdp.send('Input.dispatchDragEvent', { type, x: 500, y: 200, data });
    await expect(notices(page)).toContainText('That is not a file or folder');
    await notices(page).getByRole('button').last().click();
    await expect(page.getByText('That is not a file or folder')).toHaveCount(0);
  }
  expect(page.url()).toBe(address);
});

// Launched without the fixture, which fails a test whose page throws.
test('a fault in drawing shows a message, and a reload brings the results back', async ({ home, files }) => {
  const { app, page } = await launch({ home, args: [files({ 'a.txt': 'a' })] });
  try {
    await scan(page);
    await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.send('activity', {
        state: 'running',
        progress: { kind: 'unheard of' },
      }),
    );
    await expect(page.getByRole('alert')).toContainText('The window ran into a fault');
    await button(page, 'Reload the window').click();
    await expectNames(page, ['a.txt']);
  } finally {
    await app.close();
  }
});

test('the sidebar’s width is set by keyboard, and remembered', async ({ start }) => {
  const widthOf = async (page) => (await sidebar(page).boundingBox()).width;
  const first = await start();
  const before = await widthOf(first.page);
  await first.page.getByRole('separator', { name: 'Width of the sidebar' }).press('ArrowRight');
  await expect.poll(() => widthOf(first.page)).toBe(before + 16);
  await first.app.close();
  const { page } = await start();
  await expect.poll(() => widthOf(page)).toBe(before + 16);
});
