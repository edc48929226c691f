import { chmodSync, existsSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  details,
  expect,
  field,
  grid,
  nameCell,
  names,
  notices,
  numbered,
  pickFromMenu,
  saveInDialog,
  scan,
  selectAll,
  sweepArguments,
  test,
  tickBox,
} from './support/app';
import { landscape } from './support/pictures.mjs';

const TREE = { 'b/file 10.txt': 'ten\nlines', 'a/file 9.pdf': '%PDF-1.7\n'.repeat(10), 'c/Photo.txt': landscape(1) };
const ticked = (page) => page.locator('.ticked');

test('every column sorts, and the quick filter narrows', async ({ start, files }) => {
  const folder = files(TREE);
  Object.keys(TREE).forEach((name, at) => utimesSync(join(folder, name), 1e9 - at, 1e9 - at));
  const { page } = await start([folder]);
  await scan(page);
  await expect(names(page)).toHaveText(['Photo.txt', 'file 9.pdf', 'file 10.txt']);
  await expect(grid(page).locator('.rows .type')).toHaveText(['PNG', 'PDF', '—']);
  for (const [column, order] of [
    ['Size', ['file 10.txt', 'file 9.pdf', 'Photo.txt']],
    ['Name', ['file 9.pdf', 'file 10.txt', 'Photo.txt']],
    ['Type', ['file 9.pdf', 'Photo.txt', 'file 10.txt']],
    ['Folder', ['file 9.pdf', 'file 10.txt', 'Photo.txt']],
    ['Modified', ['Photo.txt', 'file 9.pdf', 'file 10.txt']],
  ]) {
    await button(grid(page), column).click();
    await expect(names(page)).toHaveText(order);
  }
  await field(page, 'Filter these results').fill('PHOT');
  await expect(names(page)).toHaveText(['Photo.txt']);
});

test('the details show the path, type, signature, matching rules and a preview', async ({ start, files, home }) => {
  const folder = files(TREE);
  const { page } = await start([folder, ...sweepArguments(home, { files: { rule: 'extension', values: ['txt'] } })]);
  await scan(page);
  await nameCell(page, 'Photo.txt').click();
  await expect(details(page)).toContainText(join(folder, 'c/Photo.txt'));
  await expect(details(page)).toContainText('PNG image');
  await expect(details(page)).toContainText('Its extension is txt');
  await expect(details(page).locator('.byte.marked')).toHaveText('89 50 4E 47 0D 0A 1A 0A'.split(' '));
  await expect(details(page).getByRole('img', { name: 'Preview' })).toHaveJSProperty('naturalWidth', 480);
  await page.keyboard.press('ArrowDown');
  await expect(details(page).getByRole('group', { name: 'Preview' })).toHaveText('ten lines');
});

test('ticking by click, shift-click, keys, invert and folder', async ({ start, files }) => {
  const { page } = await start([files(numbered(8, (n) => `${n < 5 ? 'x' : 'y'}/f${n}`))]);
  await scan(page);
  await button(grid(page), 'Name').click();
  await expect(names(page).first()).toHaveText('f0');
  const expectTicked = (list: string) =>
    expect(grid(page).locator('[aria-selected=true] .name bdi')).toHaveText(list.split(' ').filter(Boolean));

  await tickBox(page, 'f1').click();
  await tickBox(page, 'f3').click({ modifiers: ['Shift'] });
  await expectTicked('f1 f2 f3');
  await page.keyboard.press('Control+i');
  await expectTicked('f0 f4 f5 f6 f7');
  await pickFromMenu(page, 'More for these results', 'Clear all ticks');
  await expectTicked('');
  await nameCell(page, 'f6').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Tick everything in this folder' }).click();
  await expectTicked('f5 f6 f7');
  await grid(page).press('Home');
  for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown']) await page.keyboard.press(key);
  await expectTicked('f0 f2 f3 f5 f6 f7');
  await expect(ticked(page)).toHaveText(/^6 ticked, /);
  await page.keyboard.press('Control+a');
  await expect(selectAll(page)).toBeChecked();
});

test('Open asks before a program, and Copy path fills the clipboard', async ({ start, files, home }) => {
  const folder = files({ 'notes.txt': 'notes', 'setup.sh': '#!/bin/sh' });
  // The desktop's opener, which here only notes what it was given.
  const opened = join(home, 'opened');
  mkdirSync(join(home, 'bin'));
  writeFileSync(join(home, 'bin/xdg-open'), `#!/bin/sh\nrealpath "$1" >> '${opened}'\n`);
  chmodSync(join(home, 'bin/xdg-open'), 0o755);
  const openedPaths = () => (existsSync(opened) ? readFileSync(opened, 'utf8').trim().split('\n') : []);
  const env = { PATH: `${join(home, 'bin')}:${process.env.PATH}`, DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
  const { app, page } = await start([folder], { env });
  await scan(page);

  await nameCell(page, 'setup.sh').dblclick();
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await nameCell(page, 'notes.txt').click();
  await page.keyboard.press('Enter');
  await expect.poll(openedPaths).toEqual([join(folder, 'notes.txt')]);

  await page.keyboard.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Copy path' }).click();
  await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toBe(join(folder, 'notes.txt'));

  await button(details(page), 'Show in folder').click();
  // With no file manager to ask, Electron opens a folder above the item. Which one differs between its releases.
  await expect.poll(openedPaths).toHaveLength(2);
  expect([folder, home]).toContain(openedPaths()[1]);
});

test('results are exported as CSV and JSON Lines', async ({ start, files, home }) => {
  const folder = files({ '=cmd,"x".pdf': '%PDF-1.7\n' });
  const { app, page } = await start([folder]);
  await scan(page);
  const exportAs = async (item: string, name: string) => {
    await saveInDialog(app, join(home, name));
    await pickFromMenu(page, 'More for these results', item);
    await expect(notices(page)).toContainText(name);
    return readFileSync(join(home, name), 'utf8');
  };
  expect((await exportAs('Export as CSV…', 'out.csv')).split('\r\n')[1]).toContain(
    `"${folder}/=cmd,""x"".pdf",file,9,`,
  );
  expect(JSON.parse(await exportAs('Export as JSON Lines…', 'out.jsonl'))).toMatchObject({ size: 9, type: 'pdf' });
});
