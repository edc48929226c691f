import { execFile, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { button, commandFor, dataFolderOf, expect, filesIn, receipt, scan, sidebar } from './support/app';
import { tickBox, trashTicked } from './support/app';
import { fillDisk, test } from './support/disks';
import { confirmErasing, pastActions } from './support/history.mjs';

const MEGABYTE = 2 ** 20;

const freeByDf = (folder: string) =>
  Number(execFileSync('df', ['-B1', '--output=avail', folder]).toString().match(/\d+/));

for (const hasRunBefore of [true, false]) {
  const which = hasRunBefore ? 'an app that has run before' : 'an app that never ran';
  test(`with no byte free at home, ${which} starts, scans, trashes and frees`, async ({ disk, start, files, home }) => {
    disk('ext4', { megabytes: 64, at: home });
    const folder = files({ 'film.bin': randomBytes(12 * MEGABYTE), 'keep.txt': 'keep' });
    if (hasRunBefore) {
      const { app } = await start([folder]);
      await expect.poll(() => existsSync(join(dataFolderOf(home), 'journal/reserve'))).toBe(true);
      await app.close();
    }
    fillDisk(join(home, 'filler'));
    expect(freeByDf(home)).toBe(0);

    const { page } = await start([folder]);
    await scan(page);
    await tickBox(page, 'film.bin').click();
    await trashTicked(page);
    await expect(receipt(page)).toContainText('Moved 1 item');
    await button(receipt(page), 'Free the space…').click();
    await confirmErasing(page, 'Erase 1 item');
    await expect(receipt(page)).toContainText(/Erased 1 item from the trash\. Free space grew by 12\.\d MB/);
    expect(filesIn(folder)).toEqual(['keep.txt']);
    expect(freeByDf(home)).toBeGreaterThan(9 * MEGABYTE);

    await button(page, 'History').click();
    await expect(pastActions(page)).toContainText('Freed');
    expect(readdirSync(join(dataFolderOf(home), 'journal')).join()).toContain('.jsonl');
  });
}

test('when the temporary folder is full too, the app starts, and stays the only one', async ({ disk, start, home }) => {
  const runtime = disk('ext4').root;
  disk('ext4', { at: home });
  const env = { TMPDIR: join(home, 'tmp'), XDG_RUNTIME_DIR: runtime };
  const later = join(home, 'dropped later');
  for (const folder of [env.TMPDIR, later]) mkdirSync(folder);
  fillDisk(join(home, 'filler'));
  const { page } = await start([], { env });

  rmSync(join(home, 'filler'));
  const second = commandFor({ home, args: [later] });
  await promisify(execFile)(second.executablePath, second.args, { env: { ...second.env, ...env } });
  await expect(sidebar(page)).toContainText('dropped later');
});
