import fs, { appendFileSync, chmodSync, linkSync, lstatSync, readdirSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asOrdinaryUser } from '../../../testing/fixtures';
import { otherDisk, smallDisk } from '../testing/disks';
import { beforeRename, failWrites, replaceInFs } from '../testing/replace-in-fs';
import { contents, snapshot } from '../testing/snapshot';
import { moveTo, once, reasons, workbench } from '../testing/workbench';

const MEGABYTES = 'x'.repeat(3_000_000);
const isCopying = (away) => () => readdirSync(away).some((name) => name.endsWith('.part'));

test('a move to another disk keeps modes, times, links, hard links and holes, there and back', (context) =>
  asOrdinaryUser(async () => {
    const bench = workbench({
      'box/locked/file': 'x',
      'box/run': 'y',
      'box/link': { link: 'caf\udce9' },
      'box/sparse': '',
    });
    const away = otherDisk(context);
    linkSync(bench.at('box/run'), bench.at('box/twin'));
    truncateSync(bench.at('box/sparse'), 4 * 2 ** 20);
    utimesSync(bench.at('box/locked/file'), new Date('1965-01-01T00:00:00.5Z'), new Date('1965-01-01T00:00:00.5Z'));
    chmodSync(bench.at('box/run'), 0o750);
    chmodSync(bench.at('box/locked/file'), 0o400);
    chmodSync(bench.at('box/locked'), 0o555);
    const before = snapshot(bench.start);

    const { actionId } = await bench.act(moveTo(away), 'box');
    expect(contents(bench.start)).toEqual({});
    expect(snapshot(away)).toEqual(before);
    expect(lstatSync(join(away, 'box/twin')).ino).toBe(lstatSync(join(away, 'box/run')).ino);
    expect(lstatSync(join(away, 'box/sparse')).blocks).toBe(0);

    await bench.undo(actionId);
    expect(snapshot(bench.start)).toEqual(before);
    expect(contents(away)).toEqual({});
  }));

test.for(['real', 'simulated'])('a %s full disk keeps no partial file, and what fits moves', async (disk, context) => {
  const bench = workbench({ 'box/a': 'a', 'box/big': MEGABYTES, 'deep/big': MEGABYTES, small: 'fits' });
  const away = disk === 'real' ? smallDisk(context) : otherDisk(context);
  if (disk === 'simulated') failWrites((data) => data.startsWith('x') && data.length < 2 ** 20);
  const receipt = await bench.act(moveTo(away), 'box', 'deep/big', 'small');
  expect(reasons(receipt.failed)).toEqual({ 'The disk is full': 2 });
  expect(contents(away)).toEqual({ small: 'fits' });
  expect(contents(bench.start)).toEqual({
    'box/': '',
    'box/a': 'a',
    'box/big': MEGABYTES,
    'deep/': '',
    'deep/big': MEGABYTES,
  });
});

test('Cancel in the middle of a file leaves the source and no partial file', async (context) => {
  const bench = workbench({ big: MEGABYTES });
  const away = otherDisk(context);
  bench.review(moveTo(away), bench.scan('big'));
  const { receipt } = await bench.run({ isCancelled: isCopying(away) });
  expect(receipt).toMatchObject({ done: 0, notReached: 1, failed: [] });
  expect(contents(away)).toEqual({});
  expect(contents(bench.start)).toEqual({ big: MEGABYTES });
});

test.for(['box/file', 'box/new'])('a folder stays when %s is written during the copy', async (path, context) => {
  const bench = workbench({ 'box/file': 'x' });
  const away = otherDisk(context);
  bench.review(moveTo(away), bench.scan('box'));
  const { receipt } = await bench.run(once(isCopying(away), () => appendFileSync(bench.at(path), 'late')));
  expect(reasons(receipt.skipped)).toEqual({ 'It changed while it was being copied': 1 });
  expect(contents(away)).toEqual({});
  expect(contents(bench.start)[path]).toContain('late');
});

test('a file that is written after the copy, at the last moment, is not removed', async (context) => {
  const bench = workbench({ 'box/file': 'x', 'box/other': 'y' });
  const away = otherDisk(context);
  replaceInFs('renameSync', (rename, from, to) => {
    if (from === bench.at('box') && to.endsWith('.old')) appendFileSync(bench.at('box/file'), 'late');
    rename(from, to);
  });
  const receipt = await bench.act(moveTo(away), 'box');
  expect(receipt.failed[0].reason).toMatch(/^It was copied, but some of the original stays/);
  expect(contents(bench.start)).toEqual({ 'box/': '', 'box/file': 'xlate' });
  await bench.undo(receipt.actionId);
  expect(contents(bench.start)).toMatchObject({ 'box/file': 'xlate', 'box (2)/file': 'x', 'box (2)/other': 'y' });
});

test('a copy that the disk garbles is not trusted', async (context) => {
  const bench = workbench({ file: 'precious' });
  const away = otherDisk(context);
  replaceInFs('writeSync', (write, descriptor, data, ...rest) =>
    write(descriptor, String(data) === 'precious' ? Buffer.from('precioux') : data, ...rest),
  );
  expect(reasons((await bench.act(moveTo(away), 'file')).failed)).toEqual({ 'The copy did not match the original': 1 });
  expect(contents(bench.start)).toEqual({ file: 'precious' });
  expect(contents(away)).toEqual({});
});

test('the intent, the copy and its name are flushed, in that order, before the source goes', async (context) => {
  const bench = workbench({ file: 'x' });
  const away = otherDisk(context);
  const events = [];
  replaceInFs('fsyncSync', (fsync, descriptor) => {
    events.push(`flush ${fs.readlinkSync(`/proc/self/fd/${descriptor}`)}`);
    fsync(descriptor);
  });
  beforeRename((_from, to) => events.push(`rename ${to}`));
  await bench.act(moveTo(away), 'file');
  const order = `flush .*jsonl\n.*\nflush .*part\nflush .*jsonl\nrename ${away}/file\nflush ${away}\nrename .*old\n`;
  expect(events.join('\n')).toMatch(new RegExp(order));
});

test('the copy is taken back when the source may not be removed', (context) =>
  asOrdinaryUser(async () => {
    const bench = workbench({ 'locked/file': 'x' });
    const away = otherDisk(context);
    chmodSync(bench.at('locked'), 0o555);
    expect(reasons((await bench.act(moveTo(away), 'locked/file')).failed)).toEqual({ 'Permission denied': 1 });
    expect(contents(away)).toEqual({});
    expect(contents(bench.start)).toEqual({ 'locked/': '', 'locked/file': 'x' });
  }));
