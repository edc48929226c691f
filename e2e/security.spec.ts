import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { addRule, expect, field, fileRules, filesIn, launch, scan, selectAll, test } from './support/app';

test('the page is sandboxed, and has only the named methods of the bridge', async ({ start }) => {
  const { app, page } = await start();
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate('[typeof require, typeof process, typeof sweeper.invoke, typeof sweeper.scan]')).toEqual([
    'undefined',
    'undefined',
    'undefined',
    'function',
  ]);
});

test('the page can reach no server, file or other page, and run no inline script', async ({ home }) => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(`${++requests}`)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  // Not through `start`, since the refusals are logged as errors.
  const { app, page } = await launch({ home });
  const ownUrl = page.url();

  for (const target of [url, `file://${import.meta.filename}`, 'app://file-sweeper/../main/index.js']) {
    expect(
      await page.evaluate(
        (to) =>
          fetch(to).then(
            () => 'loaded',
            () => 'refused',
          ),
        target,
      ),
    ).toBe('refused');
  }
  expect(await page.evaluate((to) => window.open(to), url)).toBeNull();
  const ranInline = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return 'ran' in window;
  });
  expect(ranInline).toBe(false);
  await page.evaluate((to) => location.assign(to), url);
  // The session refuses too, should the policy ever be loosened.
  await expect(app.evaluate(({ net }, to) => net.fetch(to).then(() => {}), url)).rejects.toThrow('BLOCKED');

  const urls = await app.evaluate(({ webContents }) => webContents.getAllWebContents().map((it) => it.getURL()));
  expect(urls).toEqual([ownUrl]);
  expect(requests).toBe(0);
  await app.close();
  server.close();
});

test('ordinary use makes no network request, not even for a dictionary', async ({ start, files, home }) => {
  const netLog = join(home, 'net-log.json');
  const { app, page } = await start([`--log-net-log=${netLog}`, files({ 'a.txt': 'a' })]);
  await field(await addRule(fileRules(page), 'Name'), 'Name').pressSequentially('mispeled ');
  await scan(page);
  await app.close();
  const { events } = JSON.parse(readFileSync(netLog, 'utf8'));
  expect(events.filter(({ params }) => /^(http|ws)/.test(params?.url ?? ''))).toEqual([]);
});

test('main refuses a malformed request, and a destination that nobody chose', async ({ start, files, home }) => {
  const folder = files({ 'a.txt': 'a' });
  const { page } = await start([folder]);
  await scan(page);
  await selectAll(page).check();
  await expect(page.evaluate('sweeper.rows(1, -1, 10)')).rejects.toThrow('not valid');
  await expect(page.evaluate('sweeper.runAction(1, {})')).rejects.toThrow('Review the ticked items again');
  const move = JSON.stringify({ kind: 'move', destination: home, layout: 'keep', onClash: 'rename' });
  await expect(page.evaluate(`sweeper.review(1, ${move}, { dialogId: 1 })`)).rejects.toThrow('Choose a destination');
  expect(filesIn(folder)).toEqual(['a.txt']);
});
