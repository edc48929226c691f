import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  endlessFile,
  expect,
  expectNames,
  filesIn,
  names,
  numbered,
  receipt,
  scan,
  selectAll,
  status,
  sweepArguments,
  tab,
  test,
  tickBox,
  trashOf,
  trashTicked,
  undo,
} from './support/app';

const MEDIA = {
  'media/films/big.mp4': Buffer.alloc(9_000_000),
  'media/songs/song.mp3': Buffer.alloc(4_000_000),
  'papers/letter.pdf': Buffer.alloc(3_000_000),
};

const tree = (page) => page.getByRole('tree', { name: 'Folders by size' });
const lines = (page) => tree(page).locator('bdi');
const line = (page, name) => tree(page).getByRole('treeitem', { name: `${name}:` });
const crumbs = (page) => page.getByRole('navigation', { name: 'Folder shown' }).getByRole('button');

async function overviewOf(start, ...args) {
  const launched = await start(args);
  await scan(launched.page);
  await tab(launched.page, 'Overview').click();
  return launched;
}

test('the overview leads from a block or a bar to its results', async ({ start, files }) => {
  const { page } = await overviewOf(start, files(MEDIA));
  await page.getByRole('button', { name: '~/files/media/films: 9.0 MB' }).click();
  await expectNames(page, ['big.mp4']);
  await selectAll(page).check();

  await tab(page, 'Overview').click();
  await expect(crumbs(page)).toHaveText(['files', 'media', 'films']);
  await expect(line(page, 'big.mp4')).toBeChecked();
  await crumbs(page).first().click();
  await page.getByRole('button', { name: /^Go into media/ }).press('Enter');
  await expect(crumbs(page)).toHaveText(['files', 'media']);
  await page
    .getByRole('region', { name: 'By kind' })
    .getByRole('button', { name: /^Audio/ })
    .press('Enter');
  await expectNames(page, ['song.mp3']);
  await button(page, 'Show all').click();
  await expect(names(page)).toHaveCount(3);
});

test('the overview fills in while the scan runs', async ({ start, files, home }) => {
  const folder = files({ ...numbered(5), 'slow/': '' });
  endlessFile(join(folder, 'slow/endless'));
  const { page } = await start([folder, ...sweepArguments(home, { files: { rule: 'text', value: 'needle' } })]);
  await button(page, 'Scan').click();
  await tab(page, 'Overview').click();
  await expect(button(page, 'Show 5 results')).toBeVisible();
  await expect(lines(page)).toHaveCount(5);
  await expect(status(page)).toHaveText(/^Scanning/);
});

test('the tree works by keyboard down to single files, and the map finds a file in it', async ({ start, files }) => {
  const { app, page } = await overviewOf(start, files({ ...MEDIA, ...numbered(400, (n) => `tiny/${n}.txt`, '') }));
  await expect(lines(page)).toHaveText(['media', 'papers', 'tiny']);
  await tree(page).focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Space');
  await expect(lines(page)).toHaveText(['media', 'films', 'big.mp4', 'songs', 'papers', 'tiny']);
  await expect(line(page, 'films')).toBeChecked();
  await expect(line(page, 'media')).toHaveAttribute('aria-checked', 'mixed');

  await press('ArrowLeft', 'ArrowLeft', 'Shift+F10');
  await page.getByRole('menuitem', { name: 'Copy path' }).press('Enter');
  await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toMatch(/media.films$/);
  await expect(tree(page)).toBeFocused();

  await press('End', 'ArrowRight', 'End');
  await expect(tree(page).locator('[aria-posinset="400"]')).toBeInViewport();
  expect(await lines(page).count()).toBeLessThan(100);

  const block = page.getByRole('button', { name: '~/files/papers/letter.pdf: 3.0 MB' });
  await block.click();
  await expect(line(page, 'letter.pdf')).toBeInViewport();
  await block.press('Space');
  await expect(line(page, 'papers')).toBeChecked();
  await tree(page).focus();
  await press('Home', 'Enter');
  await expect(crumbs(page)).toHaveText(['files', 'media']);
});

test('a ticked folder goes as one item, unless it holds something that was not listed', async ({
  start,
  files,
  home,
}) => {
  const folder = files({ ...MEDIA, 'media/empty/': '' });
  const { page } = await overviewOf(start, folder);
  await tickBox(page, 'media').click();
  await tickBox(page, 'papers').click();
  await expect(line(page, 'papers')).toBeChecked();
  writeFileSync(join(folder, 'papers/new.txt'), 'written after the scan');
  await trashTicked(page);
  await expect(receipt(page)).toContainText('2 items');
  expect(readdirSync(trashOf(home)).sort()).toEqual(['letter.pdf', 'media']);
  expect(filesIn(folder)).toEqual(['papers/new.txt']);

  await undo(page);
  expect(existsSync(join(folder, 'media/empty'))).toBe(true);
  await expect(line(page, 'media')).toHaveAccessibleName(/2 items/);
});

test('a ticked folder takes nothing kept, and nothing flagged without asking', async ({ start, files }) => {
  const library = 'pictures/Photos Library.photoslibrary/originals/a.jpg';
  const folder = files({ ...MEDIA, [library]: 'photo', 'shop/package.json': '{}', 'shop/node_modules/a/b.js': '' });
  const { page } = await overviewOf(start, folder);
  await line(page, 'media').click();
  await line(page, 'songs').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Always keep' }).click();
  await expect(line(page, 'songs')).toBeHidden();
  await tickBox(page, 'media').click();
  await line(page, 'shop').click();
  await tickBox(page, 'node_modules').click();
  await tickBox(page, 'pictures').click();
  await expect(line(page, 'pictures')).toBeChecked();
  await trashTicked(page);
  expect(filesIn(folder)).toEqual(['media/songs/song.mp3', 'papers/letter.pdf', library, 'shop/package.json']);
});
