import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, field, filesIn, names, receipt, saveInDialog, scan, selectAll, sidebar } from './support/app';
import { test, trashOf, trashTicked } from './support/app';
import { confirmErasing, pastActions } from './support/history.mjs';

const TREE = { 'a/one.txt': '1', 'a/two.txt': '2', 'b/three.txt': '3' };
const ALL = Object.keys(TREE);

async function trashEverything(page) {
  await scan(page);
  await selectAll(page).check();
  await trashTicked(page);
}

async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
}

test('Ctrl+Z on a receipt undoes, and the rows return', async ({ start, files }) => {
  const folder = files(TREE);
  const { page } = await start([folder]);
  await trashEverything(page);
  await expect(receipt(page)).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(receipt(page)).toContainText('Restored 3 items');
  await expect(names(page)).toHaveCount(3);
  expect(filesIn(folder)).toEqual(ALL);
});

test('History lists, searches, restores, exports and frees the items of an action', async ({ start, files, home }) => {
  const folder = files(TREE);
  const { app, page } = await start([folder]);
  await trashEverything(page);
  writeFileSync(join(trashOf(home), 'stranger'), 'another program’s');
  await sidebar(page).getByRole('button', { name: 'In the trash' }).click();
  await expect(pastActions(page)).toContainText(/3 items \(.*\) wait in the trash/);
  await button(page, 'Show items').click();
  const item = (name) => page.getByRole('treeitem', { name });
  await expect(item(/^two\.txt/)).toContainText('~/.local/share/Trash/files');

  await field(page, 'Search these items').fill('two');
  await expect(item(/^one\.txt/)).toBeHidden();
  await page.getByRole('checkbox', { name: 'All items shown' }).click();
  await expectAccessible(page);
  await button(page, 'Restore 1 item').click();
  await expect(item(/^two\.txt/)).toContainText('Restored');
  expect(filesIn(folder)).toEqual(['a/two.txt']);

  await saveInDialog(app, join(home, 'list.csv'));
  await button(page, 'Export…').click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Exported');
  const row = `${folder}/a/one.txt,${trashOf(home)}/one.txt,In the trash`;
  expect(readFileSync(join(home, 'list.csv'), 'utf8')).toContain(row);

  await button(page, 'All actions').click();
  await button(page, 'Free the space…').click();
  await expect(button(page, 'Erase 2 items')).toBeDisabled();
  await expectAccessible(page);
  await confirmErasing(page, 'Erase 2 items');
  await expect(receipt(page)).toContainText('Erased 2 items from the trash');
  await expect(pastActions(page)).toContainText('1 item restored · 2 items erased from the trash');
  await expect(button(page, 'Undo')).toBeHidden();
  await expect(sidebar(page)).not.toContainText('In the trash');
  expect(filesIn(join(trashOf(home), '..'))).toEqual(['files/stranger']);
});

test('History stops offering Undo for items that left the trash', async ({ start, files, home }) => {
  const folder = files(TREE);
  const { page } = await start([folder]);
  await trashEverything(page);
  await button(page, 'History').click();
  await expect(pastActions(page)).toContainText('wait in the trash');
  rmSync(join(trashOf(home), 'one.txt'));
  renameSync(join(trashOf(home), 'two.txt'), join(home, 'two.txt'));
  await button(page, 'Undo').click();
  await expect(receipt(page)).toContainText('2 items skipped: It is no longer in the trash');
  await expect(pastActions(page)).toContainText('1 item restored · 2 items no longer in the trash');
  await expect(button(page, 'Undo')).toBeHidden();
});
