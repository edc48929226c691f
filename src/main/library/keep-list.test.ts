import { readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { KeptPaths } from '../places/kept-paths';
import { KeepList } from './keep-list';

const SAMPLE = readFileSync(join(import.meta.dirname, 'samples/version-1.keep.json'), 'utf8');

test('a version 1 keep list opens whole', async () => {
  const list = await KeepList.open(tempTree({ 'keep.json': SAMPLE }));
  expect([list.state, list.problem]).toEqual([{ paths: JSON.parse(SAMPLE).paths, damage: null }, null]);
});

test('changes are stored and announced, and an item is on the list once', async () => {
  const root = tempTree();
  const [a, b] = [join(root, 'a'), join(root, 'b')];
  const list = await KeepList.open(root);
  const seen = [];
  list.onChange(() => seen.push(list.state.paths));
  await list.add([a, b, `${a}/`]);
  await list.remove([a]);
  expect(seen).toEqual([[a, b], [b]]);
  expect((await KeepList.open(root)).state.paths).toEqual([b]);
});

test('an item is kept by its real path, a link with its target, and also once its folder has become a link', async () => {
  const root = tempTree({
    'real/a': '',
    'real/b': '',
    'real/c': '',
    way: { link: 'real' },
    shortcut: { link: 'real/b' },
  });
  const list = await KeepList.open(root);
  const states = (...paths) => paths.map((path) => new KeptPaths(list.paths()).stateOf(join(root, path)));
  await list.add([join(root, 'way/a'), join(root, 'shortcut')]);
  expect(states('real/a', 'shortcut', 'real/b', 'real/c', 'real')).toEqual([
    'kept',
    'kept',
    'kept',
    null,
    'holds-kept',
  ]);

  renameSync(join(root, 'real'), join(root, 'moved'));
  symlinkSync('moved', join(root, 'real'));
  expect(states('moved/a', 'moved/c')).toEqual(['kept', null]);
});

test.each([
  ['cut short', SAMPLE.slice(0, 50), 'The file is damaged'],
  ['empty', '', 'The file is damaged'],
  ['one with a relative path', '{"version":1,"paths":["Documents"]}', 'paths[0] is missing or not valid'],
  ['newer', '{"version":2}', 'A newer File Sweeper wrote the file'],
])('a list that is %s makes actions wait, also after a restart, until the user answers', async (_, text, cause) => {
  const root = tempTree({ 'keep.json': text });
  await expect((await KeepList.open(root)).add([root])).rejects.toThrow('could not be read');
  const list = await KeepList.open(root);
  expect(list.problem).toContain(cause);
  expect([readdirSync(root), readFileSync(join(root, 'keep.json'), 'utf8')]).toEqual([['keep.json'], text]);

  const notice = await list.restart();
  await list.add([root]);
  const aside = join(root, readdirSync(root).sort()[1]);
  expect([list.problem, list.state.paths, readFileSync(aside, 'utf8')]).toEqual([null, [root], text]);
  expect(notice).toContain(aside);
});

test('a list that the user has mended can be read again', async () => {
  const root = tempTree({ 'keep.json': '{' });
  const list = await KeepList.open(root);
  await list.reread();
  expect(list.problem).not.toBeNull();
  writeFileSync(join(root, 'keep.json'), SAMPLE);
  await list.reread();
  expect([list.problem, list.state.paths.length]).toEqual([null, 3]);
});
