import { chmodSync, linkSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../testing/fixtures';
import { need } from '../../testing/needs';
import { RESOURCES, scanning } from '../../testing/scanning';
import { readRecipe } from '../library/recipes';
import { copiedTrees, growTree, naiveTwins } from './testing/copied-trees';

const { scan, pool } = await scanning();
pool.warm();
const TWINS = { duplicateFolders: true };

async function twinsIn(root, sweep: object = TWINS) {
  const { rows, end } = await scan(root, sweep);
  expect(end).toEqual({ state: 'finished' });
  const groups = [];
  for (const { group, folder, name } of rows) (groups[group - 1] ??= []).push(relative(root, join(folder, name)));
  return groups;
}

test('twin folders agree with a naive comparison on renamed, nested, nearly equal and hard-linked copies', async () => {
  let groups = 0;
  const property = fc.asyncProperty(copiedTrees, async (recipe) => {
    const root = growTree(tempTree(), recipe);
    const expected = naiveTwins(root);
    expect((await twinsIn(root)).sort()).toEqual(expected);
    groups += expected.length;
  });
  await fc.assert(property, { seed: 13, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
  expect(groups).toBeGreaterThan(40);
});

test('only the topmost twins are listed, the largest gain first, and a part with a third copy too', async () => {
  const [big, middle] = ['b'.repeat(50_000), 'm'.repeat(30_000)];
  const root = tempTree({
    ...{ 'A/x/1': 'one', 'A/y/2': 'two', 'B/x/1': 'one', 'B/y/2': 'two', 'C/z/1': 'one', 'C/3': 'three' },
    ...{ 'big1/f': big, 'big2/f': big, 'm1/f': middle, 'm2/f': middle, 'm3/f': middle },
  });
  expect(await twinsIn(root)).toEqual([
    ['m1', 'm2', 'm3'],
    ['big1', 'big2'],
    ['A', 'B'],
    ['A/x', 'B/x', 'C/z'],
  ]);
});

test('empty subfolders and clutter do not matter, but link text, an empty file and a look-alike of clutter do', async () => {
  const appleDouble = Buffer.from([0, 5, 0x16, 7, 1]);
  const root = tempTree({
    ...{ 'a/f': 'x', 'a/empty/deeper/': '', 'a/.DS_Store': '1', 'a/__MACOSX/f': '2', 'a/._f': appleDouble, 'b/f': 'x' },
    ...{ 'c/f': 'x', 'c/._notes': 'my notes', 'd/f': 'x', 'd/empty': '' },
    ...{ 'e/f': 'x', 'e/l': { link: 'f' }, 'f/f': 'x', 'f/l': { link: 'f' }, 'g/f': 'x', 'g/l': { link: 'g' } },
    ...{ 'no-bytes-1/f': '', 'no-bytes-2/f': '' },
  });
  expect((await twinsIn(root)).sort()).toEqual([
    ['a', 'b'],
    ['e', 'f'],
  ]);
});

test('whatever the recipe System clutter lists by name is ignored', async () => {
  const { files, folders } = JSON.parse(readFileSync(join(RESOURCES, 'recipes/system-clutter.sweep.json'), 'utf8'));
  const namesIn = (rule) => (rule.of ? rule.of.flatMap(namesIn) : rule.match === 'is' ? rule.values : []);
  const clutter = [...namesIn(files).map((name) => `a/${name}`), ...namesIn(folders).map((name) => `a/${name}/x`)];
  expect(clutter.length).toBeGreaterThan(5);
  const root = tempTree({ 'a/f': 'x', 'b/f': 'x', ...Object.fromEntries(clutter.map((path) => [path, path])) });
  expect(await twinsIn(root)).toEqual([['a', 'b']]);
});

test('a whole project can be a twin, but no part of it, and no managed folder', async () => {
  const project = (name, extra) => ({
    [`${name}/package.json`]: '{}',
    [`${name}/src/a.js`]: 'a',
    [`${name}/node_modules/x/index.js`]: extra,
  });
  const root = tempTree({ ...project('p1', 'same'), ...project('p2', 'same'), ...project('p3', 'diff') });
  const { sweep } = await readRecipe(RESOURCES, 'duplicate-folders');
  expect(await twinsIn(root, sweep)).toEqual([['p1', 'p2']]);
});

test('no file is read unless its folder agrees with another in all names and sizes', async () => {
  const root = tempTree({ 'a/1': 'same', 'a/2': 'x', 'b/1': 'same', 'b/3': 'x', 'c/1': 'same', 'd/1': 'same' });
  expect((await scan(root, TWINS)).progress.comparing).toMatchObject({ bytes: 8, totalBytes: 8 });
});

test('hard-linked twins promise only their own blocks', async () => {
  const root = tempTree({ 'a/f': 'x'.repeat(100_000), 'b/': '' });
  linkSync(join(root, 'a/f'), join(root, 'b/f'));
  const { rows } = await scan(root, TWINS);
  expect(rows.map(({ size, gain, diskSize }) => [size, diskSize - gain >= 100_000])).toEqual([
    [100_000, true],
    [100_000, true],
  ]);
});

test('a folder with something unreadable has no twin', async (context) => {
  need(context, 'posix');
  const root = tempTree({ 'a/f': 'x', 'b/f': 'x', 'c/f': 'x', 'c/locked/': '', 'd/f': 'x' });
  chmodSync(join(root, 'c/locked'), 0);
  chmodSync(join(root, 'd/f'), 0);
  const { paths, skipped } = await asOrdinaryUser(() => scan(root, TWINS));
  expect(paths).toEqual(['a', 'b']);
  expect(skipped.map(({ path }) => relative(root, path)).sort()).toEqual(['c/locked', 'd/f']);
});
