import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, expectNames, filesIn, receipt, scan, selectAll, sidebar } from './support/app';
import { test, writeTree } from './support/disks';
import { confirmErasing, pastActions } from './support/history.mjs';

const TREE = { 'photos/2019/a.jpg': 'a', 'photos/b.jpg': 'b', 'photos/c.jpg': 'c' };
const ALL = Object.keys(TREE);

/** A file has the name of the desktop's trash, so that none can be made. */
function withoutTrash({ root }) {
  writeTree(root, { ...TREE, '.Trash-0': '' });
  return { root, photos: join(root, 'photos'), trash: join(root, 'File Sweeper Trash') };
}

async function trashPhotos(page, trash) {
  await scan(page);
  await selectAll(page).check();
  await button(page, 'Move to Trash…').click();
  await expect(page.getByRole('dialog')).toContainText(`They go to the app’s own trash, the folder ${trash}.`);
  await button(page.getByRole('dialog'), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('to the Trash');
  const [dated] = readdirSync(trash);
  expect(filesIn(join(trash, dated))).toEqual(ALL);
  return join(trash, dated);
}

test('on a disk with no usable trash, items wait in the app’s own, and come back after a restart', async ({
  disk,
  start,
}) => {
  const image = disk('exfat');
  const { root, photos, trash } = withoutTrash(image);
  const first = await start([photos]);
  await trashPhotos(first.page, trash);
  await first.app.close();
  image.remount();

  const { page } = await start([root]);
  await scan(page);
  await expectNames(page, ['.Trash-0']);
  await sidebar(page).getByRole('button', { name: 'In the trash' }).click();
  await button(page, 'Show items').click();
  await page
    .getByRole('treeitem', { name: /^b\.jpg/ })
    .locator('[data-checked]')
    .click();
  await button(page, 'Restore 1 item').click();
  await expect.poll(() => filesIn(photos)).toEqual(['b.jpg']);

  await button(page, 'All actions').click();
  await button(pastActions(page), 'Undo').click();
  await expect(sidebar(page).getByRole('button', { name: 'In the trash' })).toBeHidden();
  expect(filesIn(root)).toEqual(['.Trash-0', ...ALL]);
  expect(existsSync(trash)).toBe(false);
});

test('History says what was taken out of it by hand, and frees the rest', async ({ disk, start }) => {
  const { root, photos, trash } = withoutTrash(disk('ext4'));
  const { page } = await start([photos]);
  const dated = await trashPhotos(page, trash);
  renameSync(join(dated, 'photos/2019'), join(root, 'rescued'));

  await sidebar(page).getByRole('button', { name: 'In the trash' }).click();
  await expect(pastActions(page)).toContainText(/1 item no longer in .*File Sweeper Trash.*moved or emptied by hand/);
  await button(pastActions(page), 'Free the space…').click();
  await confirmErasing(page, 'Erase 2 items');
  await expect.poll(() => existsSync(trash)).toBe(false);
  expect(filesIn(root)).toEqual(['.Trash-0', 'rescued/a.jpg']);
});
