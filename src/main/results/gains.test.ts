import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { linkSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SIZE_BANDS } from '../../shared/results';
import { diskImage, tempTree } from '../../testing/fixtures';
import { need } from '../../testing/needs';
import { RowBatchBuilder } from '../rows/rows';
import { ResultSet } from './result-set';
import { sessions } from './testing/sessions';
import { shownRows } from './view/shown-rows';

const { scanned } = await sessions();
const MB = 2 ** 20;
const onDisk = (...parts) => statSync(join(...parts)).blocks * 512;

test('a sparse image is sorted, banded and added up by its space on disk', async (context) => {
  need(context, 'posix');
  const root = tempTree({ 'disk.img': randomBytes(MB), film: randomBytes(2 * MB) });
  truncateSync(join(root, 'disk.img'), 21e9);
  const { session, names, row, show, tick } = await scanned(root);
  const taken = onDisk(root, 'disk.img');
  expect(taken).toBeLessThan(2 * MB);
  expect(names()).toEqual(['film', 'disk.img']);
  expect(row('disk.img')).toMatchObject({ size: 21e9, diskSize: taken });
  expect(session.summary.matches.bytes).toBe(taken + onDisk(root, 'film'));
  await tick('disk.img');
  expect(session.summary.ticked.gain).toBe(taken);
  await show({ size: SIZE_BANDS.length - 1 });
  expect(names()).toEqual([]);
});

test('a hard-linked file is a gain only with its last link', async () => {
  const root = tempTree({ one: randomBytes(MB) });
  linkSync(join(root, 'one'), join(root, 'two'));
  const size = onDisk(root, 'one');
  const { session, tick } = await scanned(root);
  await tick('one');
  expect(session.summary).toMatchObject({ matches: { count: 2, bytes: size }, ticked: { bytes: size, gain: 0 } });
  await tick('two');
  expect(session.summary.ticked).toMatchObject({ count: 2, bytes: size, gain: size });

  rmSync(join(root, 'one'));
  await session.follow({ gone: [join(root, 'one')] });
  expect(session.summary).toMatchObject({ matches: { count: 1, bytes: size }, ticked: { count: 1, gain: size } });
});

test('a duplicate with a hard link elsewhere promises nothing', async () => {
  const [linked, plain] = [randomBytes(MB), randomBytes(MB)];
  const root = tempTree({ 'in/a': linked, 'in/b': linked, 'in/c': plain, 'in/d': plain });
  linkSync(join(root, 'in/a'), join(root, 'outside'));
  const { session } = await scanned(join(root, 'in'), { duplicates: true });
  expect(session.summary.duplicates).toEqual({ groups: 2, spareBytes: onDisk(root, 'in/c') });
});

test('a pnpm node_modules, linked to its store, frees only its own folders', async () => {
  const root = tempTree({ 'store/index.js': randomBytes(MB), 'app/node_modules/': '' });
  linkSync(join(root, 'store/index.js'), join(root, 'app/node_modules/index.js'));
  const { session, tickAll } = await scanned(join(root, 'app'), { files: false, folders: true });
  await tickAll();
  const own = onDisk(root, 'app/node_modules');
  expect(session.summary.ticked).toMatchObject({ bytes: own + onDisk(root, 'store/index.js'), gain: own });
});

test('a twin folder inside a ticked one is not counted again', async () => {
  const [photo, letter] = [randomBytes(MB), randomBytes(MB)];
  const root = tempTree({ 'a/in/p': photo, 'a/l': letter, 'b/in/p': photo, 'b/l': letter, 'c/p': photo });
  const { session, rows, tick } = await scanned(root, { duplicateFolders: true });
  const inA = rows().find(({ folder }) => folder === join(root, 'a'));
  await tick('a');
  const { gain } = session.summary.ticked;
  await session.tick({ kind: 'row', id: inA.id, ticked: true });
  expect(session.summary.ticked).toMatchObject({ count: 2, gain });
  expect(session.summary.duplicates.spareBytes).toBe(gain + inA.gain);
});

test('gains are upper limits on a disk whose files can share blocks, and only there', async (context) => {
  const sharesBlocks = async (type, ...options) => {
    const { root } = diskImage(context, type);
    writeFileSync(join(root, 'a'), randomBytes(MB));
    execFileSync('cp', [...options, join(root, 'a'), join(root, 'b')]);
    const { summary } = (await scanned(root, { duplicates: true })).session;
    expect(summary.duplicates.groups).toBe(1);
    return summary.mayShareBlocks;
  };
  expect(await sharesBlocks('xfs', '--reflink=always')).toBe(true);
  expect(await sharesBlocks('ext4')).toBe(false);
});

test('a cloud-only row adds nothing, and is never proposed', async () => {
  // Only macOS and Windows have such files, so a real row is given what a scan says of them there.
  const root = tempTree({ film: 'x' });
  const found = (await scanned(root)).session.results.table.row(0);
  const batch = new RowBatchBuilder();
  batch.add(found);
  batch.add({ ...found, name: 'cloud', size: 4e9, diskSize: 0, cloudOnly: true });
  const results = new ResultSet([root], { version: 1 });
  results.append(batch.take());
  expect(results.total).toEqual({ count: 2, bytes: found.diskSize });
  expect([0, 1].map((id) => results.mayPropose(id))).toEqual([true, false]);
  expect(shownRows(results, 1, Uint32Array.of(1))).toMatchObject([{ size: 4e9, diskSize: 0, cloudOnly: true }]);
});
