import { appendFileSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  answerDialog,
  button,
  dataFolderOf,
  expect,
  expectNames,
  field,
  filesIn,
  grid,
  names,
  numbered,
  pickFromMenu,
  pickInDialog,
  receipt,
  scan,
  select,
  selectAll,
  test,
  tickBox,
  trashOf,
  trashTicked,
  undo,
} from './support/app';

const TREE = { 'keep.txt': 'keep', 'a/x.txt': 'first', 'b/x.txt': 'second' };
const dialog = (page) => page.getByRole('dialog');
const history = (page) => page.getByRole('list', { name: 'Past actions' }).locator('> li');

async function tickBoth(page) {
  await scan(page);
  await field(page, 'Filter these results').fill('x.txt');
  await expect(names(page)).toHaveCount(2);
  await selectAll(page).check();
}

test('scan, tick, trash, restart, undo', async ({ start, files, home }) => {
  const folder = files(TREE);
  utimesSync(join(folder, 'a/x.txt'), 1e9, 1e9);
  const first = await start([folder]);
  await tickBoth(first.page);
  await trashTicked(first.page);
  await expect(receipt(first.page)).toContainText('will not be free until you empty the trash');
  await button(first.page, 'Show all').click();
  await expectNames(first.page, ['keep.txt']);
  expect(filesIn(folder)).toEqual(['keep.txt']);
  expect(filesIn(trashOf(home))).toHaveLength(2);
  await first.app.close();

  const { page } = await start();
  await button(page, 'History').click();
  await expect(history(page)).toContainText(/Moved 2 items to the Trash.*x\.txt, x\.txt/);
  await button(page, 'Undo').click();
  await expect(history(page)).toContainText('Undone');
  for (const [name, content] of Object.entries(TREE)) expect(readFileSync(join(folder, name), 'utf8')).toBe(content);
  expect(statSync(join(folder, 'a/x.txt')).mtimeMs).toBe(1e12);
  expect(filesIn(trashOf(home))).toEqual([]);
});

test('ticks survive sorting and filtering, and the review counts the hidden and flagged', async ({ start, files }) => {
  const folder = files({ ...TREE, 'My.photoslibrary/config': 'c' });
  const { page } = await start([folder]);
  await scan(page);
  await tickBox(page, 'config').click();
  await tickBox(page, 'keep.txt').click();
  await button(grid(page), 'Name').click();
  await field(page, 'Filter these results').fill('config');
  await expect(grid(page).getByRole('img', { name: /^Flagged/ })).toBeVisible();
  await expect(names(page)).toHaveCount(1);
  await button(page, 'Move to Trash…').click();
  await expect(dialog(page)).toContainText('1 ticked item that the filter hides');
  await expect(dialog(page)).toContainText('1 item flagged: Belongs to Photos');
  await dialog(page).getByRole('checkbox', { name: 'Include it anyway' }).click();
  await expect(dialog(page).getByRole('heading', { level: 2 })).toHaveText('Move 2 items to the Trash?');
  await button(dialog(page), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('Moved 2 items');
  expect(filesIn(folder)).toEqual(['a/x.txt', 'b/x.txt']);
});

test('an item that changes after the review is skipped, and the receipt says why', async ({ start, files }) => {
  const folder = files(TREE);
  const { page } = await start([folder]);
  await tickBoth(page);
  await button(page, 'Move to Trash…').click();
  await expect(button(dialog(page), 'Move to Trash')).toBeEnabled();
  appendFileSync(join(folder, 'a/x.txt'), ' and new work');
  await button(dialog(page), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('1 item skipped: It changed since the scan');
  expect(filesIn(folder)).toEqual(['a/x.txt', 'keep.txt']);
});

test('Move flattens without overwriting and is undone; Copy keeps the structure', async ({ start, files, home }) => {
  const folder = files(TREE);
  const destination = join(home, 'elsewhere');
  mkdirSync(destination);
  writeFileSync(join(destination, 'x.txt'), 'was here');
  const { app, page } = await start([folder]);
  const begin = async (item: string) => {
    await pickFromMenu(page, 'Other actions', item);
    await pickInDialog(app, destination);
    await button(dialog(page), 'Choose…').click();
  };

  await tickBoth(page);
  await begin('Move to folder…');
  await select(dialog(page), 'Subfolders').selectOption('flatten');
  await button(dialog(page), 'Move').click();
  await expect(receipt(page)).toContainText('2 items renamed');
  expect(filesIn(destination)).toEqual(['x (2).txt', 'x (3).txt', 'x.txt']);
  await undo(page);
  await expect(names(page)).toHaveCount(2);

  await selectAll(page).check();
  await begin('Copy to folder…');
  await button(dialog(page), 'Copy').click();
  await expect(receipt(page)).toContainText('Copied 2 items');
  expect(filesIn(destination)).toEqual(['a/x.txt', 'b/x.txt', 'x.txt']);
  expect(readFileSync(join(destination, 'x.txt'), 'utf8')).toBe('was here');
  expect(filesIn(folder)).toEqual(Object.keys(TREE).sort());
  await expect(names(page)).toHaveCount(2);
});

test('Erase needs a second, deliberate confirmation, and cannot be undone', async ({ start, files }) => {
  const folder = files(TREE);
  const { page } = await start([folder]);
  await tickBoth(page);
  await pickFromMenu(page, 'Other actions', 'Erase…');
  await button(dialog(page), 'Erase…').click();
  await expect(button(page, 'Erase 2 items')).toBeDisabled();
  expect(filesIn(folder)).toHaveLength(3);
  await page.getByRole('checkbox', { name: /^I understand/ }).check();
  await button(page, 'Erase 2 items').click();
  await expect(receipt(page)).toContainText('Erased 2 items');
  expect(filesIn(folder)).toEqual(['keep.txt']);
  await button(page, 'History').click();
  await expect(history(page)).toContainText('Cannot be undone');
  await expect(button(page, 'Undo')).toBeHidden();
});

test('an unwritable journal stops the action before it starts', async ({ start, files, home }) => {
  const folder = files(TREE);
  mkdirSync(dataFolderOf(home), { recursive: true });
  writeFileSync(join(dataFolderOf(home), 'journal'), 'a file where the folder belongs');
  const { page } = await start([folder]);
  await tickBoth(page);
  await button(page, 'Move to Trash…').click();
  await button(dialog(page), 'Move to Trash').click();
  await expect(page.getByRole('alert')).toContainText(/journal/i);
  expect(filesIn(folder)).toHaveLength(3);
});

test('closing the window during an action asks first, and stopping loses nothing', async ({ start, files, home }) => {
  const folder = files(numbered(5000));
  const { app, page } = await start([folder]);
  await scan(page);
  await selectAll(page).check();
  await button(page, 'Move to Trash…').click();
  // The window is closed at the first word of progress, which always comes before the action ends.
  await app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.setProgressBar = (share) => void (share >= 0 && !globalThis.lastDialog && window.close());
  });
  await answerDialog(app, 'showMessageBox', { response: 0 });
  await button(dialog(page), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('Moved 5,000 items');
  expect(await app.evaluate(() => globalThis.lastDialog.buttons)).toEqual(['Keep Working', 'Stop and Close']);

  await app.evaluate(() => void (globalThis.lastDialog = null));
  await answerDialog(app, 'showMessageBox', { response: 1 });
  const closed = app.waitForEvent('close');
  await page.evaluate(() => setTimeout(() => document.querySelector<HTMLElement>('.receipt > .button')?.click()));
  await closed;
  expect(filesIn(folder).length + filesIn(trashOf(home)).length).toBe(5000);

  const again = await start();
  await button(again.page, 'History').click();
  await button(again.page, 'Undo').click();
  await expect(history(again.page)).toContainText('Undone', { timeout: 60_000 });
  expect(filesIn(folder)).toHaveLength(5000);
});
