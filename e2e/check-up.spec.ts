import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { button, drop, endlessFile, expect, expectNames, receipt, resize, selectAll, sidebar } from './support/app';
import { setTheme, status, trashTicked, undo } from './support/app';
import { test } from './support/disks';

const MB = 1_000_000;
const checkUpStatus = (page) => page.getByRole('status', { name: 'Check-up status' });
const card = (page, name) => button(page.getByRole('main'), name);
const group = (page, name) => page.getByRole('region', { name });
const freeOn = (path) =>
  parseInt(execFileSync('df', ['-B1', '--output=avail', path], { encoding: 'utf8' }).match(/\d+/)[0]);

async function expectAccessible(app, page) {
  for (const theme of ['light', 'dark']) {
    await setTheme(app, theme);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

test('from the first screen to space that df confirms, in at most nine clicks', async ({ disk, home, start }) => {
  disk('ext4', { megabytes: 128, at: home });
  mkdirSync(join(home, '.cache/pip/http'), { recursive: true });
  writeFileSync(join(home, '.cache/pip/http/wheel'), randomBytes(60 * MB));
  writeFileSync(join(home, 'thesis.txt'), 'the only copy');
  const { page } = await start();
  await page.evaluate(() => {
    globalThis.clicks = 0;
    globalThis.addEventListener('pointerdown', () => globalThis.clicks++, true);
  });
  const before = freeOn(home);

  await button(page, 'Check Home folder').click();
  await expect(card(page, 'Caches')).toHaveAccessibleDescription(/^6\d\.\d MB/);
  await card(page, 'Caches').click();
  await expect(status(page)).toHaveText(/^Finished/);
  await selectAll(page).check();
  await trashTicked(page);
  expect(freeOn(home) - before).toBeLessThan(MB);
  await button(receipt(page), 'Free the space…').click();
  await page.getByRole('checkbox', { name: /^I understand/ }).check();
  await page.getByRole('button', { name: /^Erase \d items?$/ }).click();

  // The app's own profile and its graphics caches lie on this disk too, and grow a little meanwhile.
  await expect.poll(() => freeOn(home) - before).toBeGreaterThan(55 * MB);
  expect(await page.evaluate(() => globalThis.clicks)).toBe(8);
  expect([existsSync(join(home, '.cache/pip')), existsSync(join(home, 'thesis.txt'))]).toEqual([false, true]);
});

test('a check-up of dropped folders leads to results and the tree, and follows a sweep and its Undo', async ({
  start,
  files,
}) => {
  const folder = files({
    'shop/package.json': '{}',
    'shop/node_modules/a/index.js': randomBytes(2 * MB),
    'papers/old.tmp': randomBytes(3 * MB),
    'papers/drafts/new.txt': randomBytes(MB),
  });
  utimesSync(join(folder, 'papers/old.tmp'), 1e9, 1e9);
  const { app, page } = await start();
  await resize(app, 900, 600);
  await expect(button(page, 'Check Home folder')).toHaveAccessibleDescription(/ of .* used .* free/);
  await drop(page, folder);
  await button(page, 'Check-up').click();
  await expect(checkUpStatus(page)).toHaveText(/^Finished/);
  await expect(card(page, 'Build artefacts')).toHaveAccessibleDescription('2.0 MB 1 folder');
  for (const name of ['Old files', 'Temporary files']) {
    await expect(card(page, name)).toHaveAccessibleDescription('3.0 MB 1 file');
  }
  const yours = group(page, 'Yours to decide').locator('.total');
  await expect(yours).toHaveText(/3\.0 MB$/);
  await expectAccessible(app, page);
  await sidebar(page).getByRole('separator').press('Home');
  const longName = button(sidebar(page), 'Archives and installers').getByText('Archives and installers');
  expect(await longName.evaluate((name) => name.scrollWidth - name.clientWidth)).toBe(0);

  await card(page, 'Temporary files').click();
  await expectNames(page, ['old.tmp']);
  await expect(page.getByText('Nothing ticked')).toBeVisible();
  const inSidebar = button(sidebar(page), 'Old files').locator('.recipe-total');
  await expect(inSidebar).toHaveText('3.0 MB');
  await selectAll(page).check();
  await trashTicked(page);
  await expect(inSidebar).toBeHidden();
  await undo(page);
  await expect(inSidebar).toHaveText('3.0 MB');
  await selectAll(page).check();
  await trashTicked(page);

  await button(page, 'Check-up').click();
  await expect(yours).toHaveText('0 B');
  await expect(page.getByRole('main')).toContainText(/3\.0 MB .*waits in the trash/i);
  await group(page, 'Largest folders').getByRole('button', { name: 'papers: 1.0 MB' }).click();
  await expect(page.getByRole('tree').locator('bdi')).toHaveText(['drafts']);
  await expect(status(page)).toHaveText(/^Finished/);
  await expectAccessible(app, page);
});

test('comparing can be cancelled, and a card opens meanwhile', async ({ start, files }) => {
  const folder = files({ 'empty.txt': '' });
  for (const name of ['one', 'two', 'three', 'four']) endlessFile(join(folder, name));
  const { page } = await start([folder]);
  await button(page, 'Check-up').click();
  await expect(card(page, 'Duplicates')).toHaveAccessibleDescription(/Comparing/);
  await card(page, 'Empty files').click();
  await expectNames(page, ['empty.txt']);
  await button(page, 'Check-up').click();
  await button(page, 'Cancel').click();
  await expect(card(page, 'Duplicates')).toHaveAccessibleDescription(/Not checked/);
  await expect(card(page, 'Empty files')).toHaveAccessibleDescription('1');
  await expect(button(page, 'Scan')).toBeFocused();
});

test('the first screen offers a disk, whose check-up and results stay on it', async ({ disk, home, start }) => {
  const { root } = disk('ext4', { at: join(home, 'Holiday stick'), format: ['-m25'] });
  const inner = disk('ext2', { at: join(root, 'inner') });
  writeFileSync(join(root, 'here.txt'), '');
  writeFileSync(join(inner.root, 'there.txt'), '');
  const { page } = await start();
  await button(page, `Check ${basename(root)}`).click();
  await expect(checkUpStatus(page)).toHaveText(/^Finished/);
  const figures = /([\d.]+) (.)B of ([\d.]+) MB used · ([\d.]+) MB free · ([\d.]+) MB reserved for the system/;
  await expect(group(page, 'Disk space')).toContainText(figures);
  const [, used, unit, total, free, reserved] = figures.exec(await group(page, 'Disk space').textContent());
  expect(Math.abs(used / (unit === 'k' ? 1000 : 1) + Number(free) + Number(reserved) - total)).toBeLessThan(0.25);
  await expect(card(page, 'Empty files')).toHaveAccessibleDescription('1');
  await page.getByText('1 place was left out').click();
  await expect(group(page, 'Not counted')).toContainText('It is on another disk');
  await card(page, 'Empty files').click();
  await expectNames(page, ['here.txt']);
});
