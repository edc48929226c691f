import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { fillDisk } from '../../testing/disk-image';
import { asOrdinaryUser, diskImage, tempTree } from '../../testing/fixtures';
import { writeTree } from '../../testing/temp-tree';
import { JsonStore } from './json-store';

const format = {
  what: 'your count',
  schema: z.object({ version: z.literal(1), count: z.number() }),
  initial: { version: 1 as const, count: 0 },
};
const SEVEN = '{"version":1,"count":7}';

const open = (folder) => JsonStore.open(join(folder, 'store.json'), format);
const increment = (value) => ({ ...value, count: value.count + 1 });
const countIn = (folder, name = 'store.json') => JSON.parse(readFileSync(join(folder, name), 'utf8')).count;

test('a first start says nothing and writes nothing, and the first update makes the folder', async () => {
  const root = tempTree();
  const store = await open(join(root, 'new/data'));
  expect([store.value, store.notice, readdirSync(root)]).toEqual([format.initial, null, []]);
  await store.update(increment);
  expect((await open(join(root, 'new/data'))).value.count).toBe(1);
});

test('a file that an editor saved as UTF-16 opens', async () => {
  const store = await open(tempTree({ 'store.json': Buffer.from(`\ufeff${SEVEN}\r\n`, 'utf16le') }));
  expect([store.value.count, store.notice]).toEqual([7, null]);
});

test('updates that overlap each build on the last, and flush waits for them', async () => {
  const root = tempTree();
  const store = await open(root);
  for (let time = 0; time < 10; time++) void store.update(increment);
  await store.flush();
  expect([store.value.count, countIn(root), readdirSync(root)]).toEqual([10, 10, ['store.json']]);
});

test('a write replaces the file, and never changes the old one in place', async () => {
  const root = tempTree({ 'store.json': SEVEN });
  linkSync(join(root, 'store.json'), join(root, 'old'));
  await (await open(root)).update(increment);
  expect([countIn(root), countIn(root, 'old')]).toEqual([8, 7]);
});

test('a store that is a link stays one', async () => {
  const root = tempTree({ 'synced.json': SEVEN, 'store.json': { link: 'synced.json' } });
  await (await open(root)).update(increment);
  expect([countIn(root, 'synced.json'), lstatSync(join(root, 'store.json')).isSymbolicLink()]).toEqual([8, true]);
});

test.each([
  ['cut short', '{"version":1,"cou', 'The file is damaged'],
  ['empty', '', 'The file is damaged'],
  ['zeros after a power cut', '\0'.repeat(64), 'The file is damaged'],
  ['null', 'null', 'The file is damaged'],
  ['of another shape', '{"version":1,"count":"many"}', 'The file is damaged'],
  ['newer', '{"version":2,"counts":[7]}', 'A newer File Sweeper wrote the file'],
])('a file that is %s is set aside whole, with a message', async (_, content, cause) => {
  const root = tempTree({ 'store.json': content });
  const store = await open(root);
  await store.update(increment);
  const aside = join(root, readdirSync(root).sort()[1]);
  expect(store.notice).toBe(`Could not read your count. ${cause}. It was kept as ${aside}`);
  expect([readFileSync(aside, 'utf8'), countIn(root)]).toEqual([content, 1]);
  expect((await open(root)).notice).toBeNull();
});

test('a damaged file that cannot be set aside is not overwritten, even once the folder is writable', async () => {
  const root = tempTree({ 'store.json': 'damaged' });
  chmodSync(root, 0o555);
  const store = await asOrdinaryUser(() => open(root));
  expect(store.notice).toContain('Nothing will be saved over');
  chmodSync(root, 0o777);
  await expect(store.update(increment)).rejects.toThrow('The existing file could not be read');
  expect(readFileSync(join(root, 'store.json'), 'utf8')).toBe('damaged');
});

test('an unwritable folder fails the update with the cause, and a later one works', async () => {
  const root = tempTree({ 'store.json': SEVEN });
  const store = await open(root);
  chmodSync(root, 0o555);
  await expect(asOrdinaryUser(() => store.update(increment))).rejects.toThrow(
    `Could not save your count to ${join(root, 'store.json')}: Permission denied`,
  );
  expect([store.value.count, countIn(root), readdirSync(root)]).toEqual([7, 7, ['store.json']]);
  chmodSync(root, 0o777);
  await store.update(increment);
  expect(countIn(root)).toBe(8);
});

test('a value that would not read back is not written', async () => {
  const root = tempTree({ 'store.json': SEVEN });
  const store = await open(root);
  await expect(store.update((value) => ({ ...value, count: NaN }))).rejects.toThrow('would not read back');
  expect([store.value.count, countIn(root)]).toEqual([7, 7]);
});

test('on a full disk what is remembered holds for the run, is said once, and leaves the file whole', async (context) => {
  const { root } = await diskImage(context, 'ext4');
  writeTree(root, { 'store.json': SEVEN });
  const store = await open(root);
  fillDisk(join(root, 'filler'));
  await expect(store.update(increment)).rejects.toThrow('The disk is full');
  await expect(store.remember(increment)).rejects.toThrow('The disk is full');
  await store.remember(increment);
  expect([store.value.count, countIn(root)]).toEqual([9, 7]);
  await expect.poll(() => readdirSync(root).filter((name) => name.startsWith('store'))).toEqual(['store.json']);

  rmSync(join(root, 'filler'));
  await store.remember(increment);
  expect(countIn(root)).toBe(10);
});
