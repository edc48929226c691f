import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { FreeNames, numberedName, targetOf } from './names';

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
  [win32, 'C:\\Work', 'flatten', 'E:\\x.txt'],
  [win32, 'C:\\Work', 'keep', 'E:\\a\\x.txt'],
  [win32, 'C:\\Work', 'keep-by-start', 'E:\\Work\\a\\x.txt'],
  [win32, 'C:\\', 'keep-by-start', 'E:\\C\\a\\x.txt'],
  [win32, '\\\\server\\share\\', 'keep-by-start', 'E:\\share\\a\\x.txt'],
  [posix, '/', 'keep-by-start', '/out/root/a/x.txt'],
])('target %#', (platform, startFolder, structure, target) => {
  const relativePath = platform.join('a', 'x.txt');
  const item = { startFolder, relativePath, path: platform.join(startFolder, relativePath) };
  expect(targetOf(item, { destination: platform === win32 ? 'E:\\' : '/out', structure }, platform)).toBe(target);
});
