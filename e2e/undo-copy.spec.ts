import { appendFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, filesIn, pickFromMenu, pickInDialog, receipt, scan, select, selectAll } from './support/app';
import { test } from './support/app';
import { pastActions } from './support/history.mjs';
import { dialog } from './support/review.mjs';

const TREE = { 'edited.txt': 'a', 'one.txt': 'b', 'rescued.txt': 'c', 'two.txt': 'd' };

test('Undo removes copies, but never one that was edited or is the last', async ({ start, files, home }) => {
  const [folder, destination] = [files(TREE), join(home, 'safe')];
  mkdirSync(destination);
  const { app, page } = await start([folder]);
  async function copyAll() {
    await selectAll(page).check();
    await pickFromMenu(page, 'Other actions', 'Copy to folder…');
    await pickInDialog(app, destination);
    await button(dialog(page), 'Choose…').click();
    await select(dialog(page), 'Subfolders').selectOption({ label: 'By kind' });
    await expect(dialog(page)).toContainText('You can undo this');
    await button(dialog(page), 'Copy').click();
    await expect(receipt(page)).toContainText('Copied 4 items');
  }
  await scan(page);
  await copyAll();
  await page.keyboard.press('Control+z');
  await expect(receipt(page)).toContainText('Removed 4 copies');
  expect(readdirSync(destination)).toEqual([]);
  expect(filesIn(folder)).toEqual(Object.keys(TREE));

  await copyAll();
  appendFileSync(join(destination, 'Documents/edited.txt'), '!');
  rmSync(join(folder, 'rescued.txt'));
  await button(page, 'History').click();
  await button(pastActions(page).first(), 'Show items').click();
  const item = (name) => page.getByRole('treeitem', { name });
  await expect(item(/^rescued\.txt/)).toContainText('may be the last copy');
  await item(/^one\.txt/)
    .locator('.choice')
    .click();
  await button(page, 'Remove 1 copy').click();
  await expect(item(/^one\.txt/)).toContainText('Copy removed');

  await button(page, 'All actions').click();
  await button(pastActions(page).first(), 'Undo').click();
  await expect(receipt(page)).toContainText('1 item left alone: It was changed after it was copied');
  await expect(receipt(page)).toContainText('1 item left alone: Its original was moved or deleted');
  await expect(pastActions(page).first()).toContainText('2 copies removed');
  expect(filesIn(destination)).toEqual(['Documents/edited.txt', 'Documents/rescued.txt']);
});
