import { chmodSync, chownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../../testing/fixtures';
import { need } from '../../../testing/needs';
import { writeTree } from '../../../testing/temp-tree';
import { otherDisk, smallDisk } from '../testing/disks';
import { replaceInFs } from '../testing/replace-in-fs';
import { contents, snapshot } from '../testing/snapshot';
import { reasons, TRASH, workbench } from '../testing/workbench';

const TREE = { 'a/b/file.txt': 'x', 'a/files/kept': 'y', 'a/info/kept.trashinfo': 'z', 'box/inner': 'w' };
const PATHS = ['a/b/file.txt', 'a/files/kept', 'a/info/kept.trashinfo', 'box'];

/** As on macOS and Windows. */
const OTHER_SYSTEM = { systemTrash: () => expect.unreachable() };

/** The files of each dated folder. */
const sweepsIn = (holder) =>
  readdirSync(join(holder, 'File Sweeper Trash')).map((dated) => {
    expect(dated).toMatch(/^\d{4}-\d\d-\d\d \d\d-\d\d-\d\d( \(2\))?$/);
    const all = Object.entries(contents(join(holder, 'File Sweeper Trash', dated)));
    return Object.fromEntries(all.filter(([name]) => !name.endsWith('/')));
  });

const diskWithoutTrash = (context) => writeTree(smallDisk(context), { [`.Trash-${process.geteuid()}`]: 'in the way' });

test('items keep their structure in the home folder, and Undo leaves no trace of the trash', async () => {
  const home = tempTree(TREE);
  const bench = workbench({}, { ...OTHER_SYSTEM, home, start: home });
  const before = snapshot(home, PATHS);
  const review = bench.review(TRASH, bench.scan(...PATHS));
  expect(review).toMatchObject({ count: 4, undo: 'here', offersSystemTrash: true });
  expect(review.notes[0].text).toBe(`They go to the app’s own trash, the folder ${home}/File Sweeper Trash.`);
  expect(snapshot(home, PATHS)).toEqual(before);

  const { receipt } = await bench.run();
  expect(sweepsIn(home)).toEqual([TREE]);
  if (process.platform !== 'win32') expect(statSync(join(home, 'File Sweeper Trash')).mode & 0o777).toBe(0o700);
  await bench.undo(receipt.actionId);
  expect(snapshot(home, PATHS)).toEqual(before);
});

test('each action gets a dated folder of its own, also within one second', async () => {
  vi.setSystemTime(new Date(2024, 2, 31, 14, 5, 9));
  const home = tempTree();
  const bench = workbench({}, { ...OTHER_SYSTEM, home, start: home });
  for (const file of ['first', 'second']) {
    writeTree(home, { file });
    await bench.act(TRASH, 'file');
  }
  vi.useRealTimers();
  expect(readdirSync(join(home, 'File Sweeper Trash'))).toEqual(['2024-03-31 14-05-09', '2024-03-31 14-05-09 (2)']);
  expect(sweepsIn(home)).toEqual([{ file: 'first' }, { file: 'second' }]);
});

test('an item of the home disk that lies outside the home folder keeps its path from the root', async (context) => {
  const disk = writeTree(smallDisk(context), { 'home/': '' });
  const bench = workbench({ file: 'x' }, { ...OTHER_SYSTEM, home: join(disk, 'home'), start: join(disk, 'data') });
  await bench.act(TRASH, 'file');
  expect(sweepsIn(join(disk, 'home'))).toEqual([{ 'Outside the home folder/data/file': 'x' }]);
});

test('on a Linux disk with no usable trash it lies at the root, and one action can use both kinds', async (context) => {
  const disk = diskWithoutTrash(context);
  const [onDisk, atHome] = [workbench({ 'a/file': 'x' }, { start: join(disk, 'start') }), workbench({ other: 'y' })];
  const items = [...onDisk.scan('a/file'), ...atHome.scan('other')];
  const { notes, offersSystemTrash } = atHome.review(TRASH, items, [onDisk.start, atHome.start]);
  expect(offersSystemTrash).toBe(false);
  expect(notes.map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      `1 item goes to the app’s own trash, the folder ${disk}/File Sweeper Trash.`,
      '1 item goes to your Trash.',
    ]),
  );
  const { receipt } = await atHome.run();
  expect(sweepsIn(disk)).toEqual([{ 'start/a/file': 'x' }]);
  expect(contents(atHome.trash)['files/other']).toBe('y');
  expect((await atHome.undo(receipt.actionId)).receipt.done).toBe(2);
});

test('where the root of the disk may not be written, it lies in the start folder', async (context) => {
  const disk = writeTree(smallDisk(context), { 'shared/': '' });
  chmodSync(disk, 0o755);
  chmodSync(join(disk, 'shared'), 0o777);
  await asOrdinaryUser(() => workbench({ 'a/file': 'x' }, { start: join(disk, 'shared/mine') }).act(TRASH, 'a/file'));
  expect(sweepsIn(join(disk, 'shared/mine'))).toEqual([{ 'a/file': 'x' }]);
});

test.for(['a link', 'somebody else’s'])('a folder of that name that is %s gets no item', async (what, context) => {
  const disk = diskWithoutTrash(context);
  const taken = writeTree(disk, { 'theirs/': '', 'File Sweeper Trash': { link: 'theirs' } });
  if (what !== 'a link') {
    execFileSync('sh', ['-c', 'rm File* && mv theirs "File Sweeper Trash"'], { cwd: taken });
    chownSync(join(disk, 'File Sweeper Trash'), 1234, 1234);
  }
  await workbench({ file: 'x' }, { start: join(disk, 'start') }).act(TRASH, 'file');
  expect(readdirSync(join(disk, 'File Sweeper Trash'))).toEqual([]);
  expect(sweepsIn(join(disk, 'start'))).toEqual([{ file: 'x' }]);
});

test('an item on a read-only disk is refused for that reason', (context) => {
  const bench = workbench({ file: 'x' }, { start: smallDisk(context) });
  execFileSync('mount', ['-o', 'remount,ro', bench.start]);
  expect(reasons(bench.review(TRASH, bench.scan('file')).refused)).toEqual({ 'The disk is read-only': 1 });
});

test('when the disk fills up midway, the other items are renamed where they lie', async (context) => {
  need(context, 'linux');
  const bench = workbench({ a: '1', b: '2', c: '3' });
  replaceInFs('writeFileSync', (write, file, data, ...rest) => {
    if (/Path=.*\/b\n/.test(data)) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    write(file, data, ...rest);
  });
  const receipt = await bench.act(TRASH, 'a', 'b', 'c');
  expect(receipt).toMatchObject({ done: 3, failed: [], notes: [{ count: 2 }] });
  expect(readdirSync(join(bench.trash, 'info'))).toEqual(['a.trashinfo']);
  expect(readdirSync(bench.start).map((name) => name.replace(/[-\d]+ /g, ''))).toEqual([
    'File Sweeper Trash b',
    'File Sweeper Trash c',
  ]);
  await bench.undo(receipt.actionId);
  expect(contents(bench.start)).toEqual({ a: '1', b: '2', c: '3' });
});

test('no test can reach a trash outside its temporary folder', (context) => {
  const bench = workbench({ file: 'x' }, { start: otherDisk(context) });
  expect(bench.review(TRASH, bench.scan('file')).count).toBe(0);
});
