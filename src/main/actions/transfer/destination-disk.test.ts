import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, linkSync, lstatSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskImage } from '../../../testing/fixtures';
import { need } from '../../../testing/needs';
import { writeTree } from '../../../testing/temp-tree';
import { otherDisk } from '../testing/disks';
import { replaceInFs, replaceNativeRealPath } from '../testing/replace-in-fs';
import { contents, snapshot } from '../testing/snapshot';
import { copyTo, moveTo, reasons, workbench } from '../testing/workbench';

const attributesIn = (cwd) => execFileSync('getfattr', ['-R', '-d', '-m-', 'box'], { cwd, encoding: 'utf8' });

function taggedBench(context) {
  need(context, 'linux', 'setfattr', 'setfacl');
  const bench = workbench({ 'box/file': 'x' });
  for (const path of ['box', 'box/file'])
    execFileSync('setfattr', ['-n', 'user.xdg.tags', '-v', 'red', bench.at(path)]);
  execFileSync('setfacl', ['-m', 'u:1234:r', bench.at('box/file')]);
  return bench;
}

test('tags and ACLs go along to another disk, and come back', async (context) => {
  const bench = taggedBench(context);
  const { root } = diskImage(context, 'ext4');
  const before = attributesIn(bench.start);
  expect(before).toMatch(/posix_acl_access[^]*user\.xdg\.tags="red"/);
  expect(bench.review(moveTo(root), bench.scan('box')).remarks).toEqual([]);
  const { receipt } = await bench.run();
  expect(attributesIn(root)).toBe(before);
  await bench.undo(receipt.actionId);
  expect(attributesIn(bench.start)).toBe(before);
});

test('the review says what exFAT cannot hold, and Undo gives it back', async (context) => {
  const bench = taggedBench(context);
  const { root, remount } = diskImage(context, 'exfat');
  chmodSync(bench.at('box/file'), 0o600);
  linkSync(bench.at('box/file'), bench.at('box/twin'));
  const before = snapshot(bench.start);
  expect(reasons(bench.review(moveTo(root), bench.scan('box')).remarks)).toEqual({
    'The destination cannot hold permissions. Undo gives them back': 1,
    'The destination cannot hold tags and other extended attributes. Undo gives them back': 1,
    'Its hard links become separate files': 1,
  });
  expect(readdirSync(root)).toEqual([]);
  const attributes = attributesIn(bench.start).split('\n\n').sort();
  const { receipt } = await bench.run();
  remount();
  await bench.undo(receipt.actionId);
  expect(snapshot(bench.start)).toEqual(before);
  expect(attributesIn(bench.start).split('\n\n').sort()).toEqual(attributes);
});

test('a file that was edited on exFAT comes back with its mode and its new time, but not set-user-ID', async (context) => {
  const bench = workbench({ 'box/run': 'x' });
  const { root } = diskImage(context, 'exfat');
  chmodSync(bench.at('box/run'), 0o4750);
  utimesSync(bench.at('box/run'), 1e9, 1e9);
  const { actionId } = await bench.act(moveTo(root), 'box');
  appendFileSync(join(root, 'box/run'), 'y');
  const edited = lstatSync(join(root, 'box/run')).mtimeMs;
  await bench.undo(actionId);
  expect(lstatSync(bench.at('box/run'))).toMatchObject({ size: 2, mode: 0o100750, mtimeMs: edited });
});

test.for([
  ['exfat', {}],
  ['ntfs', { options: 'windows_names' }],
])('the review names what %s refuses, and the rest moves', async ([type, options], context) => {
  const { root } = diskImage(context, type, options);
  const tree = { 'a:b?.txt': '', 'deep/x*': '', 'why?/file': '', 'caf\udce9': '', 'line\nbreak': '', fine: 'x' };
  const bench = workbench(tree);
  const items = bench.scan('a:b?.txt', 'deep', 'why?/file', 'caf\udce9', 'line\nbreak', 'fine');
  expect(reasons(bench.review(moveTo(root), items).refused)).toEqual({
    'The destination refuses a name with : in it': 1,
    'The destination refuses a name with * in it': 1,
    'The destination refuses a name with ? in it': 1,
    'The destination refuses a name that is not valid Unicode': 1,
    'The destination refuses a name with a line break or another control character': 1,
  });
  expect((await bench.run()).receipt).toMatchObject({ done: 1, failed: [] });
  expect(contents(root)).toEqual({ fine: 'x' });
});

test('links, and names that differ only in case, are refused for exFAT before anything is copied', (context) => {
  const { root } = diskImage(context, 'exfat');
  const bench = workbench({ 'linked/link': { link: 'x' }, 'box/a': '', 'box/A': '' });
  expect(reasons(bench.review(copyTo(root), bench.scan('linked', 'box')).refused)).toEqual({
    'It is or holds a link, and the destination cannot hold links': 1,
    'It holds names that differ only in case, which the destination takes for one': 1,
  });
});

test('a destination that ignores case has one folder for Photos and photos, and overwrites nothing', async (context) => {
  const { root } = diskImage(context, 'exfat');
  writeTree(root, { 'photos/a.jpg': 'there' });
  const bench = workbench({ 'Photos/A.jpg': '1', 'Photos/b.jpg': '2', 'Photos/B.jpg': '3' });
  // As on macOS, where a real path is spelt as the disk has it.
  replaceNativeRealPath((native, path, ...rest) => native(path.replace(`${root}/Photos`, `${root}/photos`), ...rest));
  const receipt = await bench.act(moveTo(root), 'Photos/A.jpg', 'Photos/b.jpg', 'Photos/B.jpg');
  expect(receipt).toMatchObject({ done: 3, skipped: [], failed: [] });
  expect(contents(root)).toEqual({
    'photos/': '',
    'photos/a.jpg': 'there',
    'photos/A (2).jpg': '1',
    'photos/b.jpg': '2',
    'photos/B (2).jpg': '3',
  });
});

test('where times cannot be set a file is moved with a note, and Undo gives its time back', async (context) => {
  const bench = workbench({ file: 'x' });
  const away = otherDisk(context);
  utimesSync(bench.at('file'), 1e9, 1e9);
  replaceInFs('lutimesSync', (setTimes, path, ...times) => {
    if (path.startsWith(away)) throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
    setTimes(path, ...times);
  });
  const receipt = await bench.act(moveTo(away), 'file');
  expect(reasons(receipt.notes)).toEqual({ 'Its time could not be set at the destination': 1 });
  expect(contents(away)).toEqual({ file: 'x' });
  await bench.undo(receipt.actionId);
  expect(lstatSync(bench.at('file')).mtimeMs).toBe(1e12);
});
