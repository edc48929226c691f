import { mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import {
  button,
  drop,
  expect,
  expectNames,
  filesIn,
  grid,
  nameCell,
  pickFromMenu,
  pickInDialog,
  receipt,
  runRecipe,
  scan,
  selectAll,
  sidebar,
  status,
  test,
  trashTicked,
  undo,
} from './support/app';
import { makeRealHome } from './support/real-home.mjs';

const answer = (page) => page.getByRole('region', { name: 'Is it anywhere else?' });
const dialog = (page) => page.getByRole('dialog');
const contents = (folder) =>
  Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), 'base64')]));

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('the only-here files of a backup are rescued, the rest is trashed, and both are undone', async ({
  home,
  start,
}) => {
  makeRealHome(home);
  const backup = join(home, 'Backups/Old laptop');
  const rescued = join(home, 'Rescued');
  mkdirSync(rescued);
  const before = contents(backup);
  const { app, page } = await start([home]);

  await button(sidebar(page), 'Is it anywhere else?').click();
  await drop(page, backup);
  await expect(dialog(page)).toContainText('Old laptop');
  await expectAccessible(page);
  await scan(page, button(dialog(page), 'Compare'));
  await expect(answer(page)).toContainText(/\d+% of Old laptop \(.+\) is elsewhere\. 3 files \(.+\) are only here\./);
  await expectNames(page, ['notes.txt', 'Thesis.pdf', 'grandmother.jpg']);
  await expect(grid(page).getByRole('row').filter({ hasText: 'notes.txt' })).toContainText('Differs, older here');
  await expectAccessible(page);

  await selectAll(page).check();
  await button(page, 'Move to folder…').click();
  await pickInDialog(app, rescued);
  await button(dialog(page), 'Choose…').click();
  await button(dialog(page), 'Move').click();
  await expect(receipt(page)).toContainText('Moved 3 items');
  expect(filesIn(rescued)).toEqual(['Documents/Thesis.pdf', 'Documents/notes.txt', 'Pictures/grandmother.jpg']);

  await scan(page, button(answer(page), 'Also elsewhere'));
  await expect(answer(page)).toContainText(/All of Old laptop \(.+\) is elsewhere\./);
  await expect(grid(page).getByRole('row').filter({ hasText: 'Flat.pdf' })).toContainText('Lease.pdf');
  await selectAll(page).check();
  await trashTicked(page);
  expect(filesIn(backup)).toEqual([]);

  await undo(page);
  await button(sidebar(page), 'History').click();
  await button(page.getByRole('list', { name: 'Past actions' }), 'Undo').click();
  await expect(receipt(page)).toContainText('Restored 3 items');
  expect(contents(backup)).toEqual(before);
  expect(filesIn(rescued)).toEqual([]);
});

test('twin folders get a recommended choice, and a row’s menu asks where else a folder is', async ({
  files,
  start,
}) => {
  const root = files({
    'Work/Report/a.txt': 'a',
    'Work/Report/b/c.txt': 'c',
    'Work/x': 'x',
    'Downloads/Report final 2/a.txt': 'a',
    'Downloads/Report final 2/b/c.txt': 'c',
  });
  const { page } = await start([root]);
  await runRecipe(page, 'Twin folders');
  await expectNames(page, ['Report', 'Report final 2']);
  await button(page, 'Keep one of each').click();
  await expect(page.getByRole('menuitem').first()).toHaveText('Recommended');
  await page.getByRole('menuitem').first().click();
  await expect(grid(page).getByRole('row').filter({ hasText: 'Stays: filed' })).toContainText('Work');
  await trashTicked(page);
  expect(filesIn(root)).toEqual(['Work/Report/a.txt', 'Work/Report/b/c.txt', 'Work/x']);
  await undo(page);

  await nameCell(page, 'Report final 2').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Is it anywhere else?' }).click();
  await scan(page, button(dialog(page), 'Compare'));
  await expect(answer(page)).toContainText(/All of Report final 2 \(.+\) is elsewhere\./);

  // The folders in the sidebar were not replaced by the one in question.
  await runRecipe(page, 'Duplicates');
  await pickFromMenu(page, 'Keep one of each', 'Recommended');
  await expect(page.getByText(/^2 ticked/)).toBeVisible();
});

test('a long comparison shows how far it is, and once cancelled calls nothing safe', async ({ files, start }) => {
  const root = files({ 'old/huge': '', 'new/huge': '' });
  for (const side of ['old', 'new']) truncateSync(join(root, side, 'huge'), 1e12);
  const { page } = await start([join(root, 'old'), '--recipe', 'only-here', '--against', join(root, 'new')]);
  await button(page, 'Scan').click();
  await expect(status(page)).toContainText(/ of 2(\.0)? TB.* left/);
  await button(page, 'Cancel').click();
  await expect(answer(page)).toContainText('did not finish, so it cannot tell whether old can go');
  await expect(page.getByText(/No file is only here|Nothing matches/)).toHaveCount(0);
});
