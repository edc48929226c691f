import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  clickMenu,
  commandFor,
  dataFolderOf,
  expect,
  expectNames,
  field,
  numbered,
  scan,
  sidebar,
  test,
  tickBox,
} from './support/app';

test('a second instance hands its arguments to the first', async ({ start, files, home }) => {
  const folder = files({ 'Mixed Case/empty.txt': '', 'Mixed Case/full.txt': 'x' });
  const { app, page } = await start();
  const { executablePath, args, env } = commandFor({ home, args: ['Mixed Case', '--recipe', 'empty-files'] });
  expect(spawnSync(executablePath, args, { env, cwd: folder, timeout: 60_000 }).status).toBe(0);
  await expect(sidebar(page)).toContainText('~/files/Mixed Case');
  await scan(page);
  await expectNames(page, ['empty.txt']);
  expect(app.windows()).toHaveLength(1);
});

test('the menu runs commands, and offers recent folders', async ({ start, files }) => {
  const folder = files({ 'a.txt': 'a' });
  const { app, page } = await start([folder]);
  await clickMenu(app, 'scan');
  await expectNames(page, ['a.txt']);
  await clickMenu(app, 'find');
  await expect(field(page, 'Filter these results')).toBeFocused();
  await clickMenu(app, 'show-history');
  await expect(page.getByText('Nothing swept yet')).toBeVisible();

  await button(page, 'Remove ~/files').click();
  await expect(sidebar(page)).not.toContainText('~/files');
  await app.evaluate(({ Menu }, label) => {
    const recent = Menu.getApplicationMenu().getMenuItemById('recent-folders');
    recent.submenu.items.find((item) => item.label === label).click();
  }, folder);
  await expect(sidebar(page)).toContainText('~/files');
});

test('a crashed renderer comes back with its results and ticks, and the log says so', async ({
  start,
  files,
  home,
}) => {
  const { app, page } = await start([files(numbered(3))]);
  await scan(page);
  await tickBox(page, 'file-1.txt').click();
  await expect(page.getByText('1 ticked')).toBeVisible();
  await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((resolve) => webContents.once('did-finish-load', () => resolve(null)));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return reloaded;
  });

  // Playwright gives a page up once it has crashed, so the new one is read through main.
  const text = () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.textContent'),
    );
  await expect.poll(text).toMatch(/file-1\.txt[^]*Finished 3 matches[^]*1 ticked/);
  expect(readFileSync(join(dataFolderOf(home), 'logs/file-sweeper.log'), 'utf8')).toContain('process ended');
});
