// The samples were written by release 0.1.0, in its window. Only the home folder's path was changed. Never edit them.
import { lstatSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { button, dataFolderOf, drop, expect, expectNames, filesIn, receipt, scan, test, trashOf } from './support/app';
import { confirmErasing, pastActions } from './support/history.mjs';

const SAMPLES = join(import.meta.dirname, 'samples/0.1.0');

function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Puts an item where the step took it. No file can be given an inode number, so the step gets the item's instead. */
function replay(step, home: string) {
  const file = step.mark.kind === 'folder' ? join(step.to, 'entries') : step.to;
  write(file, 'x'.repeat(step.bytes));
  for (const path of [file, step.to]) utimesSync(path, 1e9, 1e9);
  if (dirname(step.to) === trashOf(home)) {
    const info = `[Trash Info]\nPath=${step.from}\nDeletionDate=2001-09-09T01:46:40\n`;
    write(join(trashOf(home), '../info', `${basename(step.to)}.trashinfo`), info);
  }
  const { ino, mtimeNs, birthtimeNs } = lstatSync(step.to, { bigint: true });
  return { ...step, mark: { ...step.mark, inode: String(ino), modified: String(mtimeNs), born: String(birthtimeNs) } };
}

function installSamples(home: string) {
  const read = (name: string) => readFileSync(join(SAMPLES, name), 'utf8').replaceAll('/home/ada', home);
  for (const name of ['settings.json', 'sweeps.json']) write(join(dataFolderOf(home), name), read(name));
  for (const name of readdirSync(join(SAMPLES, 'journal'))) {
    const records = read(`journal/${name}`)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .map((record) => (record.type === 'intent' ? replay(record, home) : record));
    write(join(dataFolderOf(home), 'journal', name), records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  }
}

test('what release 0.1.0 stored opens whole, and its actions are undone and freed', async ({ start, files, home }) => {
  const folder = files({ 'notes.txt': 'notes' });
  installSamples(home);
  const { page } = await start();
  const saved = page.getByRole('region', { name: 'Saved' }).getByRole('listitem');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Logs');
  await expect(saved).toHaveText(['Logs']);

  await button(page, 'History').click();
  const [logs, subversion, move] = [0, 1, 2].map((at) => pastActions(page).nth(at));
  for (const entry of [logs, move]) {
    await button(entry, 'Undo').click();
    await expect(entry).toContainText('Undone');
  }
  await button(subversion, 'Free the space…').click();
  await confirmErasing(page, 'Erase 2 items');
  await expect(receipt(page)).toContainText('Erased 2 items from the trash');
  expect(filesIn(folder)).toEqual(['app.log', 'notes.txt', 'old/server.log', 'report.pdf']);
  expect(filesIn(join(trashOf(home), '..'))).toEqual([]);

  await drop(page, join(SAMPLES, 'logs.sweep.json'));
  await expect(saved).toHaveCount(2);
  await scan(page);
  await expectNames(page, ['app.log', 'server.log']);
});
