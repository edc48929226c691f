import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  dataFolderOf,
  expect,
  expectNames,
  filesIn,
  pickInDialog,
  scan,
  selectAll,
  sidebar,
  sweepArguments,
  test,
  trashTicked,
} from './support/app';

const storeOf = (home: string) => join(dataFolderOf(home), 'keep.json');

function store(home: string, text: string) {
  mkdirSync(dataFolderOf(home), { recursive: true });
  writeFileSync(storeOf(home), text);
}

test('the keep list is edited from the sidebar, and lasts', async ({ start, files, home }) => {
  const folder = files({ 'tax/2024.pdf': 'a', 'will.txt': 'b', 'junk.txt': 'c' });
  const first = await start([folder]);
  await scan(first.page);
  await button(sidebar(first.page), 'Always keep').click();
  const dialog = first.page.getByRole('dialog', { name: 'Always keep' });
  await pickInDialog(first.app, join(folder, 'tax'));
  await button(dialog, 'Add folders…').click();
  await expect(dialog.getByRole('listitem')).toHaveText(['~/files/tax']);
  await pickInDialog(first.app, join(folder, 'will.txt'));
  await button(dialog, 'Add files…').click();
  await expect(dialog.getByRole('listitem')).toHaveCount(2);
  await button(dialog, 'Done').click();
  await expectNames(first.page, ['junk.txt']);
  await first.app.close();

  rmSync(join(folder, 'will.txt'));
  const { page } = await start();
  await scan(page);
  await expectNames(page, ['junk.txt']);
  await button(sidebar(page), 'Always keep').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['~/files/tax', '~/files/will.txtNot found']);
  await button(page, 'Stop keeping ~/files/tax').click();
  await page.keyboard.press('Escape');
  await expectNames(page, ['2024.pdf', 'junk.txt']);
  expect(JSON.parse(readFileSync(storeOf(home), 'utf8'))).toEqual({ version: 1, paths: [join(folder, 'will.txt')] });
});

test('a folder that holds a kept file is not swept', async ({ start, files, home }) => {
  const folder = files({ 'old/deep/will.txt': 'a', 'older/junk.txt': 'b' });
  store(home, JSON.stringify({ version: 1, paths: [join(folder, 'old/deep/will.txt')] }));
  const { page } = await start([folder, ...sweepArguments(home, { files: false, folders: true })]);
  await scan(page);
  await selectAll(page).check();
  await trashTicked(page);
  expect(filesIn(folder)).toEqual(['old/deep/will.txt']);
});

test('while the keep list is damaged nothing is swept, and the file is not lost', async ({ start, files, home }) => {
  const folder = files({ 'a.txt': 'a' });
  const damaged = '{"version":1,"paths":["/ho';
  store(home, damaged);
  const { page } = await start([folder]);
  const alert = page.getByRole('alertdialog', { name: 'Nothing can be swept for now' });
  await button(alert, 'Read it again').click();
  await expect(alert).toContainText('It still cannot be read');
  await button(alert, 'Not now').click();

  await scan(page);
  await selectAll(page).check();
  await button(page, 'Move to Trash…').click();
  await expect(page.getByText('Nothing is swept until')).toBeVisible();
  await page.keyboard.press('Escape');
  expect(filesIn(folder)).toEqual(['a.txt']);

  await button(sidebar(page), 'Always keep').click();
  await button(alert, 'Start a new list').click();
  await button(page, 'Done').click();
  await trashTicked(page);
  const aside = readdirSync(dataFolderOf(home)).filter((name) => name.startsWith('keep.json.set-aside'));
  expect(aside.map((name) => readFileSync(join(dataFolderOf(home), name), 'utf8'))).toEqual([damaged]);
});
