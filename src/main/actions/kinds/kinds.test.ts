import { chmodSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asOrdinaryUser } from '../../../testing/fixtures';
import { writeTree } from '../../../testing/temp-tree';
import { mount, otherDisk } from '../testing/disks';
import { scanned } from '../testing/scanned';
import { contents, snapshot } from '../testing/snapshot';
import { copyTo, ERASE, moveTo, once, reasons, TRASH, workbench } from '../testing/workbench';

test.for(['trash', 'erase', 'move', 'move to another disk'])(
  '%s takes a link and not its target',
  async (kind, context) => {
    const bench = workbench({ 'target/file': 'x', link: { link: 'target' }, 'box/link': { link: '../target' } });
    const request = { trash: TRASH, erase: ERASE, move: moveTo(bench.destination) }[kind] ?? moveTo(otherDisk(context));
    expect((await bench.act(request, 'link', 'box')).done).toBe(2);
    expect(contents(bench.start)).toEqual({ 'target/': '', 'target/file': 'x' });
  },
);

describe.each([
  ['move', moveTo],
  ['copy', copyTo],
])('%s', (kind, requestFor) => {
  test('flattens without overwriting a file, a folder or a broken link', async () => {
    const bench = workbench({ 'a/x.txt': 'a', 'b/x.txt': 'b', 'box/new': 'new', gone: 'file' });
    const existing = { 'x.txt': 'old', 'box/': '', gone: { link: 'nowhere' } };
    writeTree(bench.destination, existing);
    bench.review(requestFor(bench.destination, { layout: 'flatten' }), bench.scan('a/x.txt', 'b/x.txt', 'box', 'gone'));
    const { receipt, changes } = await bench.run();
    expect(contents(bench.destination)).toEqual({
      ...existing,
      gone: '-> nowhere',
      'gone (2)': 'file',
      'x (2).txt': 'a',
      'x (3).txt': 'b',
      'box (2)/': '',
      'box (2)/new': 'new',
    });
    expect(receipt.renamed.count).toBe(4);
    expect(receipt.renamed.items).toContainEqual({ from: bench.at('gone'), to: join(bench.destination, 'gone (2)') });
    expect(changes.gone.length).toBe(kind === 'move' ? 4 : 0);
    expect(existsSync(bench.at('box'))).toBe(kind === 'copy');
  });

  test('gives no folder a numbered name that other items are about to go into', async () => {
    const bench = workbench({ 'a/': '', 'a (2)/deep/x': 'x' });
    writeTree(bench.destination, { a: 'old' });
    await bench.act(requestFor(bench.destination), 'a', 'a (2)/deep/x');
    expect(contents(bench.destination)).toMatchObject({ a: 'old', 'a (3)/': '', 'a (2)/deep/x': 'x' });
  });

  test('skips on a clash when asked to', async () => {
    const bench = workbench({ 'a/x': 'a', 'b/x': 'b', y: 'new' });
    writeTree(bench.destination, { y: 'old' });
    const request = requestFor(bench.destination, { layout: 'flatten', onClash: 'skip' });
    const { count, staying } = bench.review(request, bench.scan('a/x', 'b/x', 'y'));
    expect([count, reasons(staying)]).toEqual([1, { 'Its name is already taken at the destination': 2 }]);
    await bench.run();
    expect(contents(bench.destination)).toEqual({ x: 'a', y: 'old' });
    expect(contents(bench.start)).toMatchObject({ 'b/x': 'b', y: 'new' });
  });

  test('finds another name when its own is taken after the intent was written', async () => {
    const bench = workbench({ file: 'ours' });
    bench.review(requestFor(bench.destination), bench.scan('file'));
    const take = () => writeFileSync(join(bench.destination, 'file'), 'theirs');
    await bench.run(once(() => bench.journalText().includes('"intent"'), take));
    expect(contents(bench.destination)).toEqual({ file: 'theirs', 'file (2)': 'ours' });
  });

  test('shortens a 255-byte name only to make room for a number', async () => {
    const name = `${'é'.repeat(125)}x.txt`;
    const bench = workbench({ [`a/${name}`]: 'a', [`b/${name}`]: 'b' });
    await bench.act(requestFor(bench.destination, { layout: 'flatten' }), `a/${name}`, `b/${name}`);
    expect(contents(bench.destination)).toEqual({ [name]: 'a', [`${'é'.repeat(123)} (2).txt`]: 'b' });
  });

  test('keeps the contents of several start folders apart', async () => {
    const bench = workbench({ 'one/a/x': '1', 'two/a/x': '2', 'card/one/a/x': '3' });
    const startFolders = ['one', 'two', 'card/one'].map(bench.at);
    const items = startFolders.flatMap((folder) => scanned(folder, ['a/x']));
    bench.review(requestFor(bench.destination), items, startFolders);
    await bench.run();
    expect(contents(bench.destination)).toMatchObject({ 'one/a/x': '1', 'two/a/x': '2', 'one (2)/a/x': '3' });
  });

  test('does not leave the destination through a link', async () => {
    const bench = workbench({ 'a/x': 'x', 'outside/': '' });
    symlinkSync(bench.at('outside'), join(bench.destination, 'a'));
    const receipt = await bench.act(requestFor(bench.destination), 'a/x');
    expect(receipt.skipped[0].reason).toMatch(/^A file or a link is in the place/);
    expect(contents(bench.start)).toEqual({ 'a/': '', 'a/x': 'x', 'outside/': '' });
  });

  test('does not fill the folder on which an unplugged destination was mounted', async (context) => {
    const bench = workbench({ file: 'x' });
    const unplug = mount(context, bench.destination, '-t', 'tmpfs', 'tmpfs');
    bench.review(requestFor(bench.destination), bench.scan('file'));
    unplug();
    expect(reasons((await bench.run()).receipt.failed)).toEqual({ 'The destination no longer exists': 1 });
    expect(contents(bench.destination)).toEqual({});
  });

  test('does not make a vanished destination again', async () => {
    const bench = workbench({ file: '' });
    bench.review(requestFor(bench.destination), bench.scan('file'));
    rmSync(bench.destination, { recursive: true });
    expect(reasons((await bench.run()).receipt.failed)).toEqual({ 'The destination no longer exists': 1 });
  });
});

test('one failure does not stop the rest, and leaves no trace in the trash', () =>
  asOrdinaryUser(async () => {
    const bench = workbench({ 'locked/file': 'x', free: 'y' });
    chmodSync(bench.at('locked'), 0o555);
    const receipt = await bench.act(TRASH, 'locked/file', 'free');
    expect(receipt.failed).toEqual([{ reason: 'Permission denied', count: 1, paths: [bench.at('locked/file')] }]);
    expect(Object.keys(contents(bench.trash)).sort()).toEqual(['files/', 'files/free', 'info/', 'info/free.trashinfo']);
    expect(bench.history().entries).toMatchObject([{ state: 'done', count: 1 }]);
  }));

test('Cancel keeps what was done, and that can be undone', async () => {
  const bench = workbench({ a: '', b: '', c: '' });
  const before = snapshot(bench.start);
  bench.review(TRASH, bench.scan('a', 'b', 'c'));
  const { receipt, changes } = await bench.run({ isCancelled: () => !existsSync(bench.at('a')) });
  expect(receipt).toMatchObject({ done: 1, notReached: 2, skipped: [], failed: [] });
  expect(changes.gone).toEqual([bench.at('a')]);
  expect(bench.history().entries).toMatchObject([{ state: 'cancelled', count: 1 }]);
  await bench.undo(receipt.actionId);
  expect(snapshot(bench.start)).toEqual(before);
});

describe('erase', () => {
  test('empties read-only folders, and refuses a folder that it cannot see all of', () =>
    asOrdinaryUser(async () => {
      const bench = workbench({ 'cache/locked/file': '', 'box/secret/file': '' });
      chmodSync(bench.at('cache/locked'), 0o555);
      chmodSync(bench.at('box/secret'), 0);
      const { refused } = bench.review(ERASE, bench.scan('cache', 'box'));
      expect(reasons(refused)).toEqual({ 'Part of it cannot be read: Permission denied': 1 });
      await bench.run();
      expect(readdirSync(bench.start)).toEqual(['box']);
    }));

  test('spares a file that appears in a folder while it is being erased', async () => {
    const bench = workbench({ 'box/a': '', 'box/b': '' });
    bench.review(ERASE, bench.scan('box'));
    const hasBegun = () => readdirSync(bench.at('box')).length < 2;
    const { receipt, changes } = await bench.run(once(hasBegun, () => writeFileSync(bench.at('box/new'), 'unseen')));
    expect(reasons(receipt.failed)).toEqual({ 'It was only partly erased: Something new was put into it': 1 });
    expect(changes).toMatchObject({ gone: [], unsure: [bench.at('box')] });
    expect(contents(bench.start)).toEqual({ 'box/': '', 'box/new': 'unseen' });
  });

  test('says so when Cancel leaves a folder partly erased', async () => {
    const bench = workbench({ 'box/a': '', 'box/b': '' });
    bench.review(ERASE, bench.scan('box'));
    const { receipt } = await bench.run({ isCancelled: () => readdirSync(bench.at('box')).length < 2 });
    expect(reasons(receipt.failed)).toEqual({ 'It was only partly erased: Cancelled': 1 });
  });
});

test('Erase is recorded, and cannot be undone', async () => {
  const bench = workbench({ file: 'x' });
  const { actionId, undo } = await bench.act(ERASE, 'file');
  expect(undo).toBe('never');
  await expect(bench.undo(actionId)).rejects.toThrow('This action cannot be undone');
  expect(bench.history().entries).toMatchObject([
    { kind: 'erase', count: 1, paths: [bench.at('file')], state: 'done', undo: 'never' },
  ]);
});
