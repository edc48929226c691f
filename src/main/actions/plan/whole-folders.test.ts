import { appendFileSync, chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../../testing/fixtures';
import { need } from '../../../testing/needs';
import { Mounts } from '../../disk/mounts';
import { scanned } from '../testing/scanned';
import { recheck } from './recheck';
import { wholeFolders } from './whole-folders';

const TREE = { 'a/one': '1', 'a/b/two': '2', 'a/b/empty/': '', 'a/c/link': { link: '../one' }, 'd/three': '3' };
const IN_A = ['a/one', 'a/b/two', 'a/c/link'];

function ticking(paths, top = '') {
  const root = tempTree(TREE);
  const items = scanned(root, paths).map((item) => ({ ...item, wholeFolder: join(root, top) }));
  const find = (refused = '') =>
    wholeFolders(
      items,
      (path) => relative(root, path) !== refused || !refused,
      () => {},
    );
  const found = (refused?) =>
    find(refused)
      .map(({ folder, inside }) => `${folder.relativePath} ${inside.length}`)
      .sort();
  return { root, items, find, found };
}

test('the topmost folder that holds only ticked items stands for them, but never the start folder', () => {
  expect(ticking(IN_A).found()).toEqual(['a 3']);
  expect(ticking([...IN_A, 'd/three']).found()).toEqual(['a 3', 'd 1']);
  expect(ticking(['a/one', 'a/b', 'a/c']).found()).toEqual(['a 3']);
  expect(ticking(['a/b/two', 'a/c/link']).found()).toEqual(['a/b 1', 'a/c 1']);
});

test('it reaches no higher than the folder that was named, and passes over one that may not go', () => {
  expect(ticking(IN_A, 'a/b').found()).toEqual(['a/b 1']);
  expect(ticking(IN_A).found('a')).toEqual(['a/b 1', 'a/c 1']);
});

test.for([
  ['an unlisted file', (root) => writeFileSync(join(root, 'a/b/empty/.hidden'), '')],
  ['a changed file', (root) => appendFileSync(join(root, 'a/b/two'), 'more')],
  ['a missing file', (root) => rmSync(join(root, 'a/b/two'))],
  ['a folder in place of a file', (root) => (rmSync(join(root, 'a/b/two')), mkdirSync(join(root, 'a/b/two')))],
])('%s keeps every folder above it from going whole', ([, change]) => {
  const { root, found } = ticking(IN_A);
  change(root);
  expect(found()).toEqual(['a/c 1']);
});

test('so does a folder that cannot be read', async (context) => {
  need(context, 'posix');
  const { root, found } = ticking(IN_A);
  chmodSync(join(root, 'a/b/empty'), 0);
  expect(await asOrdinaryUser(() => found())).toEqual(['a/c 1']);
});

test('ticks from the list, and duplicates, stay single items', () => {
  const { items, found } = ticking(['a/b/two', 'd/three']);
  items[0].wholeFolder = undefined;
  items[1].duplicate = { group: 1, kept: null };
  expect(found()).toEqual([]);
});

test('a file that arrives after the review stops the folder', () => {
  const { root, find } = ticking(IN_A);
  const [{ folder }] = find();
  recheck(folder, new Mounts(), () => {});
  writeFileSync(join(root, 'a/b/new'), '');
  expect(() => recheck(folder, new Mounts(), () => {})).toThrow('Its contents changed');
});
