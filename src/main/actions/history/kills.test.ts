import { chmodSync, existsSync, linkSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diskImage, tempTree } from '../../../testing/fixtures';
import { datedJpeg } from '../../content/testing/dated-photos';
import { mount, otherDisk } from '../testing/disks';
import { doomed } from '../testing/doomed';
import { contents, snapshot } from '../testing/snapshot';
import { copyTo, ERASE, moveTo, TRASH, UNWATCHED, workbench } from '../testing/workbench';

const { atEveryPoint } = await doomed();
const SLOW = { timeout: 600_000 };

const FILE_AND_FOLDER = { 'a/x.txt': 'first', 'box/locked/one': 'one', 'box/link': { link: '../stays' }, stays: '' };
const PHOTO = { 'trip/a.jpg': 'photo', 'trip/a.jpg.xmp': 'edits', stays: '' };
const BOTH = ['a/x.txt', 'box'];

/** Each gives the tree, what is ticked, the request, and the folder that fills. */
const ACTIONS = {
  'a trash': () => ({ tree: FILE_AND_FOLDER, paths: BOTH, request: TRASH }),
  'a trash into the app’s own, which removes an emptied folder': () => ({
    ...{ tree: FILE_AND_FOLDER, paths: BOTH, request: TRASH },
    ...{ usesOwnTrash: true, options: { removesEmptied: true } },
  }),
  'a move to another disk': (context) => ({ tree: FILE_AND_FOLDER, paths: BOTH, request: moveTo(otherDisk(context)) }),
  'filing a photo and its sidecar by month, which removes an emptied folder': () => ({
    ...{ tree: PHOTO, paths: ['trip/a.jpg'], request: moveTo(tempTree(), { layout: 'month' }) },
    options: { removesEmptied: true },
  }),
  'a copy to another disk': (context) => ({ tree: FILE_AND_FOLDER, paths: BOTH, request: copyTo(otherDisk(context)) }),
  'a copy of a photo and its sidecar by month': () => ({
    tree: PHOTO,
    paths: ['trip/a.jpg'],
    request: copyTo(tempTree(), { layout: 'month' }),
  }),
  'fixing an extension, with a sidecar': () => ({
    tree: { 'a.png': datedJpeg('2019:07:14 10:30:00'), 'a.png.xmp': 'edits' },
    paths: ['a.png'],
    request: { kind: 'fix-extensions' },
  }),
  'a rename that only changes case, on a disk that ignores it': (context) => ({
    ...{ tree: { 'a.TXT': 'text' }, paths: ['a.TXT'], request: { kind: 'rename', name: 'a.txt' } },
    start: tempTree({}, (context.task.disk ??= diskImage(context, 'exfat')).root),
  }),
};

function staged({ tree, paths, request, options, start, usesOwnTrash = false }) {
  const bench = workbench(tree, { start, systemTrash: usesOwnTrash ? async () => {} : null });
  if (tree === FILE_AND_FOLDER) {
    linkSync(bench.at('box/locked/one'), bench.at('box/again'));
    chmodSync(bench.at('box/locked'), 0o555);
  }
  for (const folder of ['a', 'trip'].map(bench.at).filter(existsSync)) {
    chmodSync(folder, 0o750);
    utimesSync(folder, 1e9, 1e9);
  }
  const filled = [bench.trash, join(bench.places.home, 'File Sweeper Trash'), request.destination ?? bench.destination];
  return {
    ...bench,
    usesOwnTrash,
    emptied: options?.removesEmptied ? [`${dirname(paths[0])}/`] : [],
    job: { request, start: bench.start, paths, options },
    state: () => snapshot(bench.start, paths),
    before: snapshot(bench.start, paths),
    /** All that is in a trash or at the destination. */
    away: () =>
      filled
        .filter(existsSync)
        .flatMap((folder) => Object.keys(contents(folder)))
        .filter((name) => name !== 'files/' && name !== 'info/'),
    async actHere() {
      bench.review(request, bench.scan(...paths));
      return (await bench.tasks.run({ planId: 1, options: options ?? {}, kept: [] }, UNWATCHED)).receipt.actionId;
    },
  };
}

function recovered(bench, point) {
  const { entries, unreadable } = bench.history();
  expect(unreadable, point).toEqual([]);
  expect([...Object.keys(contents(bench.start)), ...bench.away()].join(), point).not.toContain('.file-sweeper');
  return entries[0];
}

async function expectUndoRestoresAll(bench, entry, point) {
  if (entry) {
    const { receipt } = await bench.undo(entry.actionId);
    expect(receipt, point).toMatchObject({ skipped: [], failed: [], renamed: { count: 0 } });
    expect(receipt.done, point).toBe(entry.count - entry.restored);
  }
  expect(bench.state(), point).toEqual(bench.before);
  expect(bench.away(), point).toEqual([]);
}

describe.each(Object.entries(ACTIONS))('%s', (_, actionFor) => {
  test('loses nothing when it is killed, and can be undone', SLOW, async (context) => {
    const states = new Set();
    await atEveryPoint(
      () => staged(actionFor(context)),
      (bench, point) => {
        const entry = recovered(bench, point);
        states.add(entry && `${entry.state} ${entry.count > 0 ? 'after' : 'before'} an item`);
        return expectUndoRestoresAll(bench, entry, point);
      },
    );
    expect([...states].sort()).toEqual([
      'done after an item',
      'interrupted after an item',
      'interrupted before an item',
      undefined,
    ]);
  });

  test('is undone in full after its Undo was killed', SLOW, async (context) => {
    const states = new Set();
    await atEveryPoint(
      async () => {
        const bench = staged(actionFor(context));
        return { ...bench, job: { undo: await bench.actHere() } };
      },
      async (bench, point) => {
        const entry = recovered(bench, point);
        states.add(entry.state);
        await expectUndoRestoresAll(bench, entry, point);
        for (const folder of bench.emptied) {
          expect(snapshot(bench.start)[folder], point).toMatchObject({ mode: '40750', modified: 1e15 });
        }
      },
    );
    expect([...states]).toEqual(expect.arrayContaining(['done', 'undone']));
  });
});

test.for(['erased', 'unplugged'])(
  'a killed Undo of a copy removes no more once the original is %s',
  SLOW,
  async (how, context) => {
    const counts = new Set();
    await atEveryPoint(
      async () => {
        const start = tempTree();
        const lose =
          how === 'erased'
            ? () => rmSync(join(start, 'box'), { recursive: true })
            : mount(context, start, '-t', 'tmpfs', 'tmpfs');
        const bench = staged({
          start,
          tree: { 'box/a': 'a', 'box/b': 'b' },
          paths: ['box'],
          request: copyTo(tempTree()),
        });
        return { ...bench, lose, job: { undo: await bench.actHere() } };
      },
      (bench, point) => {
        const left = () => bench.away().filter((name) => !name.endsWith('/'));
        const before = left().map((name) => name.replace(/^\.file-sweeper[^/]*/, 'box'));
        bench.lose();
        recovered(bench, point);
        expect(left(), point).toEqual(before);
        counts.add(before.length);
      },
    );
    expect([...counts].sort()).toEqual([0, 1, 2]);
  },
);

test('Erase, when it is killed, has touched only what was ticked, and History counts what is gone', SLOW, async () => {
  const counts = new Set();
  await atEveryPoint(
    () => staged({ tree: FILE_AND_FOLDER, paths: BOTH, request: ERASE }),
    (bench, point) => {
      const count = recovered(bench, point)?.count ?? 0;
      counts.add(count);
      expect(count, point).toBe(BOTH.filter((path) => !existsSync(bench.at(path))).length);
      const left = contents(bench.start);
      expect(left, point).toMatchObject({ 'a/': '', stays: '' });
      for (const [name, content] of Object.entries(left)) expect(content, point).toBe(bench.before[name].content);
    },
  );
  expect([...counts].sort()).toEqual([0, 1, 2]);
});

test.for([
  ['the desktop’s trash', false],
  ['the app’s own', true],
])('Free the space in %s, when it is killed, leaves each item whole or gone', SLOW, async ([, usesOwnTrash]) => {
  const counts = new Set();
  await atEveryPoint(
    async () => {
      const bench = staged({ tree: FILE_AND_FOLDER, paths: BOTH, request: TRASH, usesOwnTrash });
      return { ...bench, job: { free: await bench.actHere() } };
    },
    async (bench, point) => {
      const { actionId, freed, waiting, gone } = recovered(bench, point);
      counts.add(freed);
      expect([freed + waiting.count, gone], point).toEqual([2, 0]);
      expect((await bench.undo(actionId)).receipt, point).toMatchObject({ done: waiting.count, skipped: [] });
      const isBack = (name) => !BOTH.some((path) => name.startsWith(path) && !existsSync(bench.at(path)));
      const expected = Object.entries(bench.before).filter(([name]) => isBack(name));
      expect(bench.state(), point).toEqual(Object.fromEntries(expected));
      expect(bench.away(), point).toEqual([]);
    },
  );
  expect([...counts].sort()).toEqual([0, 1, 2]);
});
