import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  addRule,
  button,
  clickMenu,
  dataFolderOf,
  drop,
  expect,
  expectNames,
  field,
  fileRules,
  notices,
  pickFromMenu,
  pickInDialog,
  resize,
  runRecipe,
  saveInDialog,
  scan,
  sidebar,
  sweepArguments,
  test,
} from './support/app';

const saved = (page) => page.getByRole('region', { name: 'Saved' }).getByRole('listitem');
const title = (page) => page.getByRole('heading', { level: 1 });

async function nameIt(page, name: string) {
  await field(page.getByRole('dialog'), 'Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a sweep is saved, renamed, duplicated, exported, deleted and imported', async ({ start, files, home }) => {
  const { app, page } = await start([files({ 'a.log': '', 'b.txt': '' })]);
  await field(await addRule(fileRules(page), 'Extension'), 'Extensions').fill('log');
  await button(page, 'Save').click();
  await nameIt(page, 'Logs');
  await pickFromMenu(page, 'More for Logs', 'Rename…');
  await nameIt(page, 'Old logs');
  await pickFromMenu(page, 'More for Old logs', 'Duplicate');
  await expect(saved(page)).toHaveText(['Old logs', 'Old logs copy']);

  const exported = join(home, 'logs.sweep.json');
  await saveInDialog(app, exported);
  await pickFromMenu(page, 'More for Old logs', 'Export…');
  await expect(notices(page)).toContainText('Exported');
  expect(JSON.parse(readFileSync(exported, 'utf8'))).toMatchObject({ version: 1, name: 'Old logs' });

  await pickFromMenu(page, 'More for Old logs', 'Delete');
  await expect(saved(page)).toHaveText(['Old logs copy']);
  await button(page, 'New sweep').click();
  await drop(page, exported);
  await expect(saved(page)).toHaveCount(2);
  await expect(title(page)).toHaveText('Old logs');
  await scan(page);
  await expectNames(page, ['a.log']);
});

test('a wrong sweep file is refused with its place and cause', async ({ start, home }) => {
  const [, path] = sweepArguments(home, { files: { rule: 'all', of: [true, { rule: 'size', atLeast: '10 MX' }] } });
  const { app, page } = await start();
  await pickInDialog(app, path);
  await clickMenu(app, 'import-sweep');
  await expect(page.getByRole('alert')).toContainText('files.of[1].atLeast: "10 MX" is not a size');
  await expect(saved(page)).toHaveCount(0);
});

test('the folders, an unfinished sweep and the window size return at the next start', async ({ start, files }) => {
  const first = await start([files({ 'a.txt': '' })]);
  await resize(first.app, 1000, 700);
  await field(await addRule(fileRules(first.page), 'Size'), 'At least').fill('12 M?');
  await first.app.close();

  const { app, page } = await start();
  await expect(sidebar(page)).toContainText('~/files');
  await expect(field(page, 'At least')).toHaveValue('12 M?');
  expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([1000, 700]);
});

test('a damaged store is set aside with a message, and never overwritten', async ({ start, home }) => {
  const folder = dataFolderOf(home);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'sweeps.json'), '{"version": 1, "sweeps": [{"id');
  const { page } = await start();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await button(page, 'New sweep').click();
  await button(page, 'Save').click();
  await nameIt(page, 'Fresh');
  const aside = readdirSync(folder).filter((name) => name.includes('set-aside'));
  expect(aside.map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['{"version": 1, "sweeps": [{"id']);
});

test('a recipe opens in the builder, where it is changed and saved', async ({ start, files }) => {
  const { page } = await start([files({ 'small.txt': 'x', 'larger.txt': 'x'.repeat(2000) }), '--recipe', 'big-files']);
  await expect(title(page)).toHaveText('Big files');
  await button(page, 'Rules').click();
  await field(page, 'At least').fill('1 kB');
  await button(page, 'Save').click();
  await nameIt(page, 'Not so big');
  await runRecipe(page, 'Big files');
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await button(page, 'Not so big').click();
  await scan(page);
  await expectNames(page, ['larger.txt']);
});
