import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { FreeNames, numberedName, subfoldersOf, targetOf } from './names';

test.each([
  ['x.txt', 'x (2).txt'],
  ['.bashrc', '.bashrc (2)'],
  ['backup.tar.gz', 'backup (2).tar.gz'],
  ['😀😀😀😀😀😀.txt', '😀😀😀 (2).txt'],
  ['\udce9'.repeat(30), `${'\udce9'.repeat(16)} (2)`],
  ['a.😀😀😀😀😀😀', 'a.😀😀😀 (2)'],
])('%s is numbered as %s within 20 bytes', (name, numbered) => {
  expect(numberedName(name, 2, 20)).toBe(numbered);
});

test('many equal names cost one look each', () => {
  let looks = 0;
  const names = new FreeNames(() => ++looks < 0);
  const given = Array.from({ length: 1000 }, () => names.near('/trash/index.js'));
  expect(new Set(given).size).toBe(1000);
  expect(looks).toBe(1000);
});

test.each([
  ['flatten', ['C:\\Work'], 'E:\\x.txt'],
  ['keep', ['C:\\Work'], 'E:\\a\\x.txt'],
  ['keep', ['D:\\Other', 'C:\\Work'], 'E:\\Work\\a\\x.txt'],
  ['keep', ['D:\\work', 'C:\\Work'], 'E:\\Work (2)\\a\\x.txt'],
  ['keep', ['D:\\', 'C:\\'], 'E:\\C\\a\\x.txt'],
  ['keep', ['D:\\', '\\\\server\\share\\'], 'E:\\share\\a\\x.txt'],
])('on Windows, %s from the last of %j leads to %s', (structure, startFolders, target) => {
  const startFolder = startFolders.at(-1);
  const item = { startFolder, relativePath: 'a\\x.txt', path: win32.join(startFolder, 'a\\x.txt') };
  const layout = { destination: 'E:\\', structure, subfolders: subfoldersOf(startFolders, win32) };
  expect(targetOf(item, layout, win32)).toBe(target);
});

test('the root gets a name at the destination', () => {
  expect(subfoldersOf(['/', '/data'], posix).get('/')).toBe('root');
});
