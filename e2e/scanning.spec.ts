import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  addRule,
  button,
  drop,
  endlessFile,
  expect,
  expectNames,
  field,
  fileRules,
  filesIn,
  grid,
  names,
  notices,
  numbered,
  pickFromMenu,
  pickInDialog,
  saveInDialog,
  scan,
  select,
  selectAll,
  sidebar,
  status,
  sweepArguments,
  tab,
  test,
  trashTicked,
  undo,
} from './support/app';

const CLASS_FILE = Buffer.from('cafebabe00000034', 'hex');

test('a dropped folder is listed whole, and then by the rules that are built', async ({ start, files }) => {
  const folder = files({
    'Main.class': CLASS_FILE,
    'renamed.txt': Buffer.concat([CLASS_FILE, Buffer.alloc(2000)]),
    'notes.txt': 'plain',
    'deep/er/Other.class': CLASS_FILE,
  });
  const { page } = await start();
  await expect(page.getByRole('heading', { name: 'Drop folders here' })).toBeVisible();
  await drop(page, folder);
  await scan(page);
  await expectNames(page, ['Main.class', 'renamed.txt', 'notes.txt', 'Other.class']);
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '5');

  const magic = await addRule(fileRules(page), 'Magic number');
  await select(magic, 'Preset').selectOption({ label: 'Java class — CA FE BA BE at 0' });
  await expect(field(magic, 'Bytes')).toHaveValue('CA FE BA BE');
  await scan(page);
  await expectNames(page, ['Main.class', 'renamed.txt', 'Other.class']);

  await page.getByRole('button', { name: /^Look in/ }).click();
  await field(page, 'Depth limit').fill('1');
  await scan(page);
  await expectNames(page, ['Main.class', 'renamed.txt']);

  await field(await addRule(fileRules(page), 'Extension'), 'Extensions').fill('*.TXT');
  await field(await addRule(fileRules(page), 'Size'), 'At least').fill('1,5 kb');
  await field(await addRule(fileRules(page), 'Name'), 'Name').fill('NAME');
  await scan(page);
  await expectNames(page, ['renamed.txt']);
});

for (const way of ['the Cancel button', 'Esc']) {
  test(`rows stream in while the scan runs, and ${way} keeps them`, async ({ start, files }) => {
    const folder = files({ ...numbered(300), 'slow/': '' });
    endlessFile(join(folder, 'slow/endless'));
    const { page } = await start();
    await drop(page, folder);
    await field(await addRule(fileRules(page), 'Text inside'), 'Text').fill('needle');
    await button(page, 'Scan').click();

    await expect(grid(page)).toHaveAttribute('aria-rowcount', '301');
    await expect(names(page).first()).toBeVisible();
    await expect(status(page)).toHaveText(/^Scanning 300 matches.*~\/files\/slow$/);

    if (way === 'Esc') await page.keyboard.press('Escape');
    else await button(page, 'Cancel').click();
    await expect(status(page)).toHaveText(/^Cancelled 300 matches.*partial/);
    await expect(grid(page)).toHaveAttribute('aria-rowcount', '301');

    await selectAll(page).check();
    await trashTicked(page);
    expect(filesIn(folder)).toEqual(['slow/endless']);
  });
}

test('a regex that never returns can be cancelled, and the next scan works', async ({ start, files, home }) => {
  const name = `${'a'.repeat(80)}!`;
  const folder = files({ [`one/${name}`]: '', [`two/${name}`]: '' });
  const rule = { rule: 'name', match: 'regex', values: ['^(a+)+$'] };
  const { page } = await start([folder, ...sweepArguments(home, { files: rule })]);
  await button(page, 'Scan').click();
  await expect(status(page)).toHaveText(/^Scanning/);
  await button(page, 'Cancel').click();
  await expect(status(page)).toHaveText(/^Cancelled/);

  await button(page, 'Remove rule').click();
  await scan(page);
  await expectNames(page, [name, name]);
});

test('a large real folder gives the same paths as find', async ({ start, home }) => {
  const { app, page } = await start(['/usr/share']);
  await scan(page);
  const exported = join(home, 'list.txt');
  await saveInDialog(app, exported);
  await pickFromMenu(page, 'More for these results', 'Export as a plain list…');
  await expect(notices(page)).toContainText('Exported');

  const sorted = (text: string) => text.trim().split('\n').sort();
  const readable = ['-type', 'd', '!', '-readable', '-prune', '-o', '!', '-type', 'd', '-print'];
  const found = sorted(execFileSync('find', ['/usr/share', ...readable], { encoding: 'utf8', maxBuffer: 1e9 }));
  expect(found.length).toBeGreaterThan(1000);
  expect(sorted(readFileSync(exported, 'utf8'))).toEqual(found);

  await grid(page).press('End');
  await expect(grid(page).locator(`[aria-rowindex="${found.length + 1}"]`)).toBeInViewport();
});

test('folders also come from the dialog, and a dropped file offers its folder', async ({ start, files }) => {
  const folder = files({ 'a/one.txt': '1', 'b/two.txt': '2' });
  const { app, page } = await start();
  await pickInDialog(app, join(folder, 'a'));
  await button(page, 'Choose folders…').click();
  await expect(sidebar(page)).toContainText('~/files/a');

  await drop(page, join(folder, 'b/two.txt'));
  await scan(page, button(page, 'Scan its folder'));
  await expectNames(page, ['one.txt', 'two.txt']);
});

test('a folder that has gone fails the scan by name', async ({ start, files }) => {
  const folder = files({ 'a.txt': '' });
  const { page } = await start([folder]);
  rmSync(folder, { recursive: true });
  await button(page, 'Scan').click();
  await expect(status(page)).toContainText(`Failed Cannot scan "${folder}"`);
});

test('Skipped gives each place with its reason', async ({ start, files }) => {
  const folder = files({ 'kept.txt': '', '.Trash-1000/files/old.txt': '' });
  // Too deep for even root to open by its path.
  mkdirSync(join(folder, 'deep'));
  const descend = `for (let i = 0; i < 18; i++) { fs.mkdirSync('d'.repeat(250)); process.chdir('d'.repeat(250)); }`;
  execFileSync(process.execPath, ['-e', descend], { cwd: join(folder, 'deep') });
  const { page } = await start([folder]);
  await scan(page);
  await expectNames(page, ['kept.txt']);
  await expect(status(page)).toContainText('1 place could not be read');
  await tab(page, 'Skipped').click();
  const rows = page.getByRole('table', { name: 'Skipped' }).getByRole('row');
  await expect(rows.filter({ hasText: '.Trash-1000' })).toContainText('It is a trash folder');
  await expect(rows.filter({ hasText: 'ddd' })).toContainText('Its path is longer than the system allows');
});

test('a stop rule and a result limit name where the scan stopped', async ({ start, files, home }) => {
  const folder = files({ ...numbered(20), 'inner/STOP': '' });
  const stopWhen = { rule: 'name', match: 'is', values: ['STOP'] };
  const { page } = await start([folder, ...sweepArguments(home, { stopWhen })]);
  await scan(page);
  await expect(status(page)).toHaveText(/^Stopped.*stop rule matched ~\/files\/inner\/STOP/);

  await page.getByRole('button', { name: /^Stop:/ }).click();
  await field(page, 'Result limit').fill('7');
  await scan(page);
  await expect(status(page)).toHaveText(/^Stopped 7 matches.*limit of 7 results at ~\/files\/file-/);
});

test('hostile names are shown as text, swept and restored', async ({ start, files }) => {
  const odd = ['app.asar', '<b>bold<b>.txt', 'line\nbreak', 'photo\u202egnp.exe', '-rf', '=1+1', '100%', 'caf\udce9'];
  const folder = files(Object.fromEntries(odd.map((name) => [name, 'x'])));
  const listing = () => execFileSync('ls', ['-Ab', folder], { encoding: 'utf8' });
  const before = listing();
  const { page } = await start([folder]);
  await scan(page);
  await expect(names(page)).toHaveCount(odd.length);
  const shown = await names(page).allTextContents();
  expect(shown).toEqual(expect.arrayContaining(['app.asar', '<b>bold<b>.txt', '=1+1']));
  await expect(names(page).first()).toHaveCSS('font-variant-ligatures', 'none');
  expect(shown.join('')).not.toMatch(/[\n\u202e\p{Cs}]/u);

  await selectAll(page).check();
  await trashTicked(page);
  expect(listing()).toBe('');
  await undo(page);
  expect(listing()).toBe(before);
});
