import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import promises from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { need } from '../../../testing/needs';
import { realPathOf } from '../../disk/real-path';
import { resolveStartFolders } from '../../disk/start-folders';
import { otherDisk } from '../testing/disks';
import { beforeRename, replaceInFs, replaceNativeRealPath } from '../testing/replace-in-fs';
import { contents } from '../testing/snapshot';
import { copyTo, ERASE, moveTo, TRASH, workbench } from '../testing/workbench';
import { NameTaken, renameWithoutOverwrite } from './safe-rename';

// Only this reader gets its facts from `node:fs`, where these tests change them.
vi.stubEnv('FILE_SWEEPER_READER', 'portable');

/** Every disk is of no known type, and gives each file the number that `numberOf` makes of its path. */
function renumber(numberOf: (path: string) => number) {
  replaceInFs('statfsSync', (statfs, path, options) => ({ ...statfs(path, options), type: options?.bigint ? 0n : 0 }));
  replaceInFs('lstatSync', (lstat, path, options) => {
    const stat = lstat(path, options);
    return stat && Object.assign(stat, { ino: (options?.bigint ? BigInt : Number)(numberOf(String(path))) });
  });
}

const TREE = { file: 'x', 'box/one': '1', 'box/deep/two': '2' };

test.for([
  ['a rename changes the number of a file', (path) => createHash('md5').update(path).digest().readUInt32BE()],
  ['every file has the number 0', () => 0],
])('where %s, trash, moves, a copy and their Undo work', async ([, numberOf], context) => {
  const bench = workbench(TREE);
  const away = otherDisk(context);
  const before = contents(bench.start);
  renumber(numberOf);
  for (const request of [TRASH, moveTo(bench.destination), moveTo(away), copyTo(away)]) {
    const receipt = await bench.act(request, 'file', 'box');
    expect(receipt).toMatchObject({ done: 2, skipped: [], failed: [] });
    expect(contents(bench.start)).toEqual(request.kind === 'copy' ? before : {});
    expect((await bench.undo(receipt.actionId)).receipt).toMatchObject({ done: 2, skipped: [], failed: [] });
    expect([contents(bench.start), contents(bench.destination), contents(away)]).toEqual([before, {}, {}]);
  }
});

test('where every file has the number 0, a duplicate can be swept, but not in favour of itself', async () => {
  const bench = workbench({ one: 'same', two: 'same' });
  renumber(() => 0);
  const [one, two] = bench.scan('one', 'two');
  expect(bench.review(ERASE, [{ ...one, duplicate: { group: 0, kept: one } }]).count).toBe(0);
  bench.review(ERASE, [{ ...one, duplicate: { group: 0, kept: two } }]);
  await bench.run();
  expect(contents(bench.start)).toEqual({ two: 'same' });
});

test('files that all have the number 0 are not copied as links to one another', async (context) => {
  const bench = workbench(TREE);
  const away = otherDisk(context);
  replaceInFs('lstatSync', (lstat, path, options) => {
    const stat = lstat(path, options);
    return stat && Object.assign(stat, options?.bigint ? { ino: 0n } : { ino: 0, nlink: 2 });
  });
  await bench.act(moveTo(away), 'box');
  expect(contents(away)).toMatchObject({ 'box/one': '1', 'box/deep/two': '2' });
});

test('a disk that cannot give real paths, as a RAM disk on Windows, still has its links resolved', async (context) => {
  need(context, 'posix');
  const root = tempTree({ 'real/': '', link: { link: 'real' } });
  const failure = Object.assign(new Error('EISDIR'), { code: 'EISDIR' });
  replaceNativeRealPath(() => {
    throw failure;
  });
  const { realpath } = promises;
  promises.realpath = () => Promise.reject(failure);
  syncBuiltinESMExports();
  onTestFinished(() => void ((promises.realpath = realpath), syncBuiltinESMExports()));
  expect(realPathOf(join(root, 'link'))).toBe(join(root, 'real'));
  expect(await resolveStartFolders([join(root, 'link')])).toEqual([join(root, 'real')]);
  await expect(resolveStartFolders([join(root, 'missing')])).rejects.toThrow('No such folder');
});

test('on Linux a file that is written at the very moment of the rename is not replaced', (context) => {
  need(context, 'linux');
  const root = tempTree({ ours: 'ours' });
  beforeRename((_from, to) => {
    expect(existsSync(to)).toBe(false);
    writeFileSync(to, 'theirs');
  });
  expect(() => renameWithoutOverwrite(join(root, 'ours'), join(root, 'new'), false)).toThrow(NameTaken);
  expect(contents(root)).toEqual({ ours: 'ours', new: 'theirs' });
});
