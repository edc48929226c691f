import { appendFileSync, chmodSync, existsSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeTree } from '../../../testing/temp-tree';
import { fsPath } from '../../disk/raw-path';
import { mount, otherDisk } from '../testing/disks';
import { contents, snapshot } from '../testing/snapshot';
import { moveTo, once, reasons, TRASH, workbench } from '../testing/workbench';

describe.each(['trash', 'move', 'move to another disk'])('undoing a %s', (kind) => {
  async function swept(context, tree, ...paths) {
    const bench = workbench(tree);
    const away = { trash: join(bench.trash, 'files'), move: bench.destination }[kind] ?? otherDisk(context);
    const { actionId } = await bench.act(kind === 'trash' ? TRASH : moveTo(away, { layout: 'flatten' }), ...paths);
    return { ...bench, away, undo: (control) => bench.undo(actionId, control) };
  }

  test('restores beside a name that is taken again', async (context) => {
    const bench = await swept(context, { 'x.txt': 'old', 'box/file': 'old', free: '' }, 'x.txt', 'box', 'free');
    writeTree(bench.start, { 'x.txt': 'new', 'box/': '' });
    const { receipt, changes } = await bench.undo();
    expect(contents(bench.start)).toEqual({
      'x.txt': 'new',
      'x (2).txt': 'old',
      'box/': '',
      'box (2)/': '',
      'box (2)/file': 'old',
      free: '',
    });
    expect(receipt).toMatchObject({ operation: 'undo', done: 3, renamed: { count: 2 } });
    expect(changes.back.toSorted()).toEqual(['box (2)', 'free', 'x (2).txt'].map(bench.at));
  });

  test('makes missing folders again', async (context) => {
    const bench = await swept(context, { 'a/b/file': 'x' }, 'a/b/file');
    rmSync(bench.at('a'), { recursive: true });
    await bench.undo();
    expect(contents(bench.start)['a/b/file']).toBe('x');
  });

  test('does not restore through a link, and can be tried again', async (context) => {
    const bench = await swept(context, { 'a/file': 'x' }, 'a/file');
    renameSync(bench.at('a'), bench.at('b'));
    symlinkSync('b', bench.at('a'));
    expect((await bench.undo()).receipt).toMatchObject({ done: 0, skipped: [{ count: 1 }] });
    rmSync(bench.at('a'));
    await bench.undo();
    expect(contents(bench.start)).toEqual({ 'a/': '', 'a/file': 'x', 'b/': '' });
  });

  test('reports what is gone, leaves a newcomer of the same name, and restores the others', async (context) => {
    const bench = await swept(context, { gone: 'a', reused: 'b', fine: 'c' }, 'gone', 'reused', 'fine');
    rmSync(join(bench.away, 'gone'));
    writeTree(bench.away, { newcomer: 'B' });
    renameSync(join(bench.away, 'newcomer'), join(bench.away, 'reused'));
    const { receipt } = await bench.undo();
    expect(reasons(receipt.skipped)).toEqual(
      kind === 'trash'
        ? { 'It is no longer in the trash': 2 }
        : { 'It is no longer at the destination': 1, 'It was replaced at the destination': 1 },
    );
    expect(contents(bench.start)).toEqual({ fine: 'c' });
    expect(contents(bench.away)).toEqual({ reused: 'B' });
    expect(bench.history().entries[0].state).toBe('partly-undone');
  });

  test('brings back an item that was edited in place, with the edit', async (context) => {
    const bench = await swept(context, { file: 'x' }, 'file');
    appendFileSync(join(bench.away, 'file'), ' and more');
    await bench.undo();
    expect(contents(bench.start)).toEqual({ file: 'x and more' });
  });

  test('can be cancelled and run again, and then does nothing more', async (context) => {
    const bench = await swept(context, { a: '1', b: '2', c: '3' }, 'a', 'b', 'c');
    const first = await bench.undo({ isCancelled: () => existsSync(bench.at('c')) });
    expect(first.receipt).toMatchObject({ done: 1, notReached: 2 });
    expect(bench.history().entries[0].state).toBe('partly-undone');
    expect((await bench.undo()).receipt.done).toBe(2);
    expect((await bench.undo()).receipt.done).toBe(0);
    expect(bench.history().entries).toMatchObject([{ state: 'undone', count: 3 }]);
    expect(contents(bench.start)).toEqual({ a: '1', b: '2', c: '3' });
  });
});

test('an item that was restored by hand and trashed again from elsewhere stays in the trash', async () => {
  const bench = workbench({ 'a/file': 'x', 'b/': '' });
  const first = await bench.act(TRASH, 'a/file');
  renameSync(join(bench.trash, 'files/file'), bench.at('b/file'));
  rmSync(join(bench.trash, 'info/file.trashinfo'));
  const second = await bench.act(TRASH, 'b/file');
  expect((await bench.undo(first.actionId)).receipt.done).toBe(0);
  await bench.undo(second.actionId);
  expect(contents(bench.start)).toEqual({ 'a/': '', 'b/': '', 'b/file': 'x' });
});

test.for(['before', 'during'])('nothing is restored to a disk that is unplugged %s the undo', async (when, context) => {
  const bench = workbench();
  const unplug = mount(context, bench.start, '-t', 'tmpfs', 'tmpfs');
  writeTree(bench.start, { 'a/file': 'x' });
  const { actionId } = await bench.act(moveTo(bench.destination), 'a/file');
  const isTime = () => when === 'before' || bench.journalText().includes('"undoes"');
  expect(reasons((await bench.undo(actionId, once(isTime, unplug))).receipt.skipped)).toEqual({
    'Its disk is not connected': 1,
  });
  expect(contents(bench.start)).toEqual({});
});

test('an action and then Undo give back an identical tree', async (context) => {
  const name = fc.constantFrom(
    'x.txt',
    'X.txt',
    'x (2).txt',
    '.hid',
    '-rf',
    'a\nb',
    '%41',
    'caf\udce9',
    'e\u0301',
    'app.asar',
    'n'.repeat(255),
  );
  const node = fc.record({
    path: fc.tuple(fc.array(fc.constantFrom('a', 'b', 'b (2)', 'd\udcff'), { maxLength: 3 }), name),
    content: fc.oneof(
      fc.string(),
      fc.constant(null),
      name.map((link) => ({ link })),
    ),
    mode: fc.constantFrom(0o700, 0o755, 0o741),
    time: fc.integer({ min: 1, max: 2e9 }),
    tick: fc.constantFrom('itself', 'itself', 'its folder', 'no'),
  });
  const nodes = fc.uniqueArray(node, { minLength: 1, maxLength: 12, selector: ({ path }) => path.flat().join('/') });
  const action = fc.record({
    place: fc.constantFrom('trash', 'same disk', 'other disk', 'inside the start'),
    layout: fc.constantFrom('keep', 'flatten'),
    onClash: fc.constantFrom('rename', 'skip'),
  });
  let moved = 0;

  const property = fc.asyncProperty(nodes, action, async (nodes, { place, ...options }) => {
    const bench = workbench({ 'a/': '' });
    const ticked = [];
    for (const {
      path: [folders, name],
      content,
      mode,
      time,
      tick,
    } of nodes) {
      const path = [...folders, name].join('/');
      writeTree(bench.start, content === null ? { [`${path}/`]: '' } : { [path]: content });
      if (!content?.link) chmodSync(fsPath(bench.at(path)), mode);
      if (!content?.link) utimesSync(fsPath(bench.at(path)), time, time + 0.123456);
      if (tick !== 'no') ticked.push(tick === 'itself' ? path : folders.join('/') || path);
    }
    const away = { 'other disk': otherDisk(context), 'inside the start': bench.at('a') }[place] ?? bench.destination;
    if (place !== 'inside the start') writeTree(away, { 'x.txt': 'was here', 'a/x.txt': 'so was this', 'b/': '' });
    const touched = [...ticked, ...ticked.map((path) => `a/${path}`)];
    const state = () => [snapshot(bench.start, place === 'inside the start' ? touched : ticked), contents(away)];
    const before = state();

    const receipt = await bench.act(place === 'trash' ? TRASH : moveTo(away, options), ...ticked);
    expect(receipt.failed).toEqual([]);
    moved += receipt.done;
    const undone = await bench.undo(receipt.actionId);
    expect(undone.receipt).toMatchObject({ done: receipt.done, skipped: [], failed: [], renamed: { count: 0 } });
    expect(state()).toEqual(before);
    if (place === 'trash' && receipt.done) expect(contents(bench.trash)).toEqual({ 'files/': '', 'info/': '' });
  });
  await fc.assert(property, { seed: 20240331, numRuns: Number(process.env.PROPERTY_RUNS ?? 80) });
  expect(moved).toBeGreaterThan(150);
});
