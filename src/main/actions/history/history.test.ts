import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { need } from '../../../testing/needs';
import { writeTree } from '../../../testing/temp-tree';
import { pastListOf } from '../testing/past-list';
import { contents } from '../testing/snapshot';
import { ERASE, moveTo, TRASH, UNWATCHED, workbench } from '../testing/workbench';

const ownTrash = { systemTrash: async () => {} };

const actWith = async (bench, request, paths, options) => {
  const { planId } = bench.review(request, bench.scan(...paths));
  return bench.tasks.run({ planId, options, kept: [] }, UNWATCHED);
};

test.for([
  ['the desktop’s trash', {}],
  ['the app’s own trash', ownTrash],
])('only the chosen items come back from %s', async ([, setting]) => {
  const bench = workbench({ 'a/one.txt': '1', 'a/two.txt': '2', 'b/one.txt': '3' }, setting);
  const { actionId } = await bench.act(TRASH, 'a/one.txt', 'a/two.txt', 'b/one.txt');
  expect(await pastListOf(bench, actionId).restore('two.txt')).toMatchObject({ done: 1, canUndo: false });
  expect(contents(bench.start)).toEqual({ 'a/': '', 'a/two.txt': '2', 'b/': '' });
  expect(pastListOf(bench, actionId).details).toEqual({ 'one.txt': 'In the trash', 'two.txt': 'Restored' });
  expect(bench.history().entries).toMatchObject([{ state: 'partly-undone', restored: 1, waiting: { count: 2 } }]);
  expect((await bench.undo(actionId)).receipt.done).toBe(2);
});

describe('when items leave the trash by other means', () => {
  test('History stops offering Undo, without being restarted', async () => {
    const bench = workbench({ emptied: '', back: '' });
    const { actionId } = await bench.act(TRASH, 'emptied', 'back');
    expect(bench.tasks.history().entries).toMatchObject([{ canUndo: true, waiting: { count: 2 } }]);
    rmSync(join(bench.trash, 'files/emptied'));
    expect(bench.tasks.history().entries).toMatchObject([{ canUndo: true, gone: 1, waiting: { count: 1 } }]);
    renameSync(join(bench.trash, 'files/back'), bench.at('back'));
    expect(bench.tasks.history().entries).toMatchObject([{ canUndo: false, gone: 1, restored: 1 }]);
    expect(pastListOf(bench, actionId).details).toEqual({ emptied: 'No longer in the trash', back: 'Restored' });
  });

  test('History names the app’s own trash that was moved, and knows it again when it is back', async () => {
    const bench = workbench({ file: 'x' }, ownTrash);
    const { actionId, ownTrashes } = await bench.act(TRASH, 'file');
    const trash = join(bench.places.home, 'File Sweeper Trash');
    renameSync(trash, `${trash} moved`);
    expect(bench.tasks.history().entries).toMatchObject([{ canUndo: false, gone: 1, goneFrom: ownTrashes }]);
    renameSync(`${trash} moved`, trash);
    expect(bench.tasks.history().entries).toMatchObject([{ canUndo: true, gone: 0, goneFrom: [] }]);
    await bench.undo(actionId);
    expect(contents(bench.start)).toEqual({ file: 'x' });
  });

  test('a move can still be undone after a later one, which took its item further, was undone', async () => {
    const bench = workbench({ file: 'x', 'a/': '', 'b/': '' });
    const first = await bench.act(moveTo(bench.at('a')), 'file');
    const second = await bench.act(moveTo(bench.at('b'), { layout: 'flatten' }), 'a/file');
    expect((await bench.undo(first.actionId)).receipt.done).toBe(0);
    await bench.undo(second.actionId);
    expect(bench.history().entries[1].canUndo).toBe(true);
    expect((await bench.undo(first.actionId)).receipt.done).toBe(1);
  });
});

test('every original path is kept for the system’s trash and for Erase', async () => {
  const bench = workbench({ a: '', b: '' }, { systemTrash: async (path) => rmSync(path) });
  const binned = await bench.act({ ...TRASH, to: 'system' }, 'a');
  expect(pastListOf(bench, binned.actionId).details).toEqual({ a: 'Moved to the system’s trash' });
  expect(pastListOf(bench, (await bench.act(ERASE, 'b')).actionId).details).toEqual({ b: 'Erased' });
});

test('the exported list is read back whole by another program, and no cell is a formula', async (context) => {
  need(context, 'python3');
  const names = ['=1+1', 'a;=cmd|x', 'say "hi",\nthere', 'caf\udce9', 'Grüße'];
  const bench = workbench(Object.fromEntries(names.map((name) => [name, 'x'])));
  const { actionId } = await bench.act(moveTo(bench.destination), ...names);
  await pastListOf(bench, actionId).restore('Grüße');
  const input = bench.tasks.pastItemsAsCsv(actionId);
  const script = `import csv, io, json, sys
print(json.dumps(list(csv.DictReader(io.TextIOWrapper(sys.stdin.buffer, 'utf-8-sig', newline='')))))`;
  const rows = JSON.parse(execFileSync('python3', ['-c', script], { input, encoding: 'utf8' }));

  expect(rows.map(({ was }) => was)).toEqual(names.map((name) => bench.at(name).toWellFormed()));
  expect(rows[0]).toMatchObject({ is: join(bench.destination, '=1+1'), state: 'At the destination', kind: 'file' });
  expect(Buffer.from(rows[3].wasBytes, 'base64').at(-1)).toBe(0xe9);
  expect(rows[4]).toMatchObject({ is: bench.at('Grüße'), state: 'Restored' });
  expect(input).toContain(`"${bench.at('a;=cmd|x')}"`);
});

describe('a sidecar', () => {
  const TREE = { 'a.jpg': 'photo', 'a.xmp': 'edits', 'b.jpg': 'other' };

  test('comes back with its chosen photo, and under a matching name if the photo’s was taken', async () => {
    const bench = workbench(TREE);
    const receipt = await bench.act(moveTo(bench.destination), 'a.jpg', 'b.jpg');
    expect(receipt).toMatchObject({ done: 3, sidecars: 1 });
    writeTree(bench.start, { 'a.jpg': 'newcomer' });
    await pastListOf(bench, receipt.actionId).restore('a.jpg');
    expect(contents(bench.start)).toEqual({ 'a.jpg': 'newcomer', 'a (2).jpg': 'photo', 'a (2).xmp': 'edits' });
  });

  test.for([
    ['A.XMP', {}, 'A.XMP'],
    ['A.XMP', { 'a.jpg': 'newcomer' }, 'a (2).XMP'],
    ['A.JPG.xmp', { 'a.jpg': 'newcomer' }, 'a (2).jpg.xmp'],
    ['a.jpg.supplemental-metadata.json', { 'a.jpg': 'newcomer' }, 'a (2).jpg.supplemental-metadata.json'],
  ])('called %s keeps its spelling, unless its photo gets another name', async ([name, taken, restored]) => {
    const bench = workbench({ 'a.jpg': 'photo', [name]: 'edits' });
    const { actionId } = await bench.act(moveTo(bench.destination), 'a.jpg');
    expect(contents(bench.destination)).toEqual({ 'a.jpg': 'photo', [name]: 'edits' });
    writeTree(bench.start, taken);
    await bench.undo(actionId);
    expect(contents(bench.start)[restored]).toBe('edits');
  });

  test('stays when its photo does, and Cancel does not part them', async () => {
    const bench = workbench(TREE);
    bench.review(moveTo(bench.destination), bench.scan('a.jpg'));
    utimesSync(bench.at('a.jpg'), 1, 1);
    expect((await bench.run()).receipt).toMatchObject({ done: 0, notReached: 0 });
    bench.review(moveTo(bench.destination), bench.scan('a.jpg', 'b.jpg'));
    await bench.run({ isCancelled: () => !existsSync(bench.at('a.jpg')) });
    expect(contents(bench.destination)).toEqual({ 'a.jpg': 'photo', 'a.xmp': 'edits' });
  });
});

test('emptied folders go, and come back with their modes and times around the items that are restored', async () => {
  const bench = workbench({ 'private/deep/a': 'a', 'private/deep/b': 'b', 'other/c': 'c', 'busy/d': 'd' });
  chmodSync(bench.at('private'), 0o700);
  for (const folder of ['private', 'private/deep']) utimesSync(bench.at(folder), 1e9, 1e9);
  const { planId } = bench.review(TRASH, bench.scan('private/deep/a', 'private/deep/b', 'other/c', 'busy/d'));
  mkdirSync(bench.at('busy/new'));
  const { receipt, changes } = await bench.tasks.run(
    { planId, options: { removesEmptied: true }, kept: [] },
    UNWATCHED,
  );
  expect(receipt).toMatchObject({ done: 4, emptied: 3 });
  expect(changes.gone).toContain(bench.at('private'));
  expect(contents(bench.start)).toEqual({ 'busy/': '', 'busy/new/': '' });

  for (const search of ['deep/a', 'deep/b']) {
    await pastListOf(bench, receipt.actionId).restore(search);
    expect(statSync(bench.at('private'))).toMatchObject({ mode: 0o40700, mtimeMs: 1e12 });
    expect(statSync(bench.at('private/deep')).mtimeMs).toBe(1e12);
  }
  expect(existsSync(bench.at('other'))).toBe(false);
});

test('a run and its Undo report the paths that they changed', async () => {
  const bench = workbench({ 'a/x': '', y: '' });
  const none = { gone: [], back: [], renamed: [], unsure: [] };
  const [from, to] = [bench.at('a/x'), join(bench.destination, 'a/x')];
  const moved = await actWith(bench, moveTo(bench.destination), ['a/x'], {});
  expect(moved.changes).toEqual({ ...none, gone: [from], back: [to] });
  const gone = [to, join(bench.destination, 'a')];
  expect((await bench.undo(moved.receipt.actionId)).changes).toEqual({ ...none, gone, back: [from] });

  const renamed = await actWith(bench, { kind: 'rename', name: 'z' }, ['y'], {});
  expect(renamed.changes).toEqual({ ...none, renamed: [['y', 'z'].map(bench.at)] });
  expect((await bench.undo(renamed.receipt.actionId)).changes.renamed).toEqual([['z', 'y'].map(bench.at)]);
});
