import { linkSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, field, filesIn, receipt, scan, selectAll, test, undo } from './support/app';
import { dialog, expectAccessible, itemLine, itemNames, itemTree, title } from './support/review.mjs';

const many = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${folder}/file-${at}.txt`, 'x']));

async function reviewAll({ page }) {
  await scan(page);
  await selectAll(page).check();
  await button(page, 'Move to Trash…').click();
  return page;
}

test('every item can be found, and a file or a folder taken out, also by keyboard', async ({ start, files }) => {
  const folder = files({ ...many('junk', 300), ...many('wanted', 20), 'junk/Résumé.pdf': 'mine' });
  const page = await reviewAll(await start([folder]));
  await expect(itemNames(page)).toHaveText(['~/files', 'junk', 'wanted']);
  await expect(itemLine(page, 'junk')).toContainText('301 items');

  await itemTree(page).focus();
  for (const key of ['End', 'Space']) await page.keyboard.press(key);
  await expect(title(page)).toHaveText('Move 301 items to the Trash?');
  for (const key of ['ArrowUp', 'ArrowRight']) await page.keyboard.press(key);
  await expect(itemLine(page, 'junk')).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('End');
  await expect(itemLine(page, 'wanted')).toBeInViewport();
  await expect(itemLine(page, 'wanted')).not.toBeChecked();
  expect(await itemNames(page).count()).toBeLessThan(60);

  await field(page, 'Search these items').fill('resume');
  await expect(itemNames(page)).toHaveText(['~/files/junk', 'Résumé.pdf']);
  await itemLine(page, 'Résumé.pdf').locator('.choice').click();
  await expect(title(page)).toHaveText('Move 300 items to the Trash?');
  await button(dialog(page), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('Moved 300 items');
  expect(filesIn(folder)).toEqual(['junk/Résumé.pdf', ...Object.keys(many('wanted', 20))].sort());
});

test('flagged items stay out, true sizes are promised, and emptied folders go if asked', async ({ start, files }) => {
  const folder = files({
    'My.photoslibrary/originals/a.jpg': 'photo',
    'shop/package.json': '{}',
    'old/image': '',
    'old/linked': 'x'.repeat(2e6),
  });
  truncateSync(join(folder, 'old/image'), 21e9);
  linkSync(join(folder, 'old/linked'), join(folder, '../outside'));
  const page = await reviewAll(await start([folder]));
  await expect(title(page)).toHaveText('Move 3 items to the Trash?');
  await expect(dialog(page)).toContainText('1 item: In the project shop');
  await expect(dialog(page)).toContainText(
    /2(\.0)? MB in 3 files.*apparent size is 21(\.0)? GB.*frees (only|up to) 4\.1 kB/i,
  );
  await expectAccessible(page);
  await button(dialog(page), '1 item flagged: Belongs to Photos').click();
  await expect(itemNames(page)).toHaveText(['~/files/My.photoslibrary/originals', 'a.jpg']);

  await dialog(page).getByRole('checkbox', { name: 'Remove 2 folders left empty' }).check();
  await button(dialog(page), 'Move to Trash').click();
  await expect(receipt(page)).toContainText('Moved 3 items');
  expect(filesIn(folder)).toEqual(['My.photoslibrary/originals/a.jpg']);
  expect(readdirSync(folder)).toEqual(['My.photoslibrary']);
  await undo(page);
  expect(filesIn(folder)).toHaveLength(4);
});
