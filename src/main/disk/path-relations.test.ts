import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { childPath, isInside } from './path-relations';

test.each([
  ['/a/b', '/a', true],
  ['/a', '/', true],
  ['/a', '/a', false],
  ['/', '/', false],
  ['/ab/c', '/a', false],
  ['/A/b', '/a', false],
  ['/a\\b', '/a', false],
])('on POSIX, %s is inside %s: %s', (path, folder, answer) => {
  expect(isInside(path, folder, posix)).toBe(answer);
});

test.each([
  ['C:\\a\\b', 'C:\\a', true],
  ['c:\\ÉTÉ\\b', 'C:\\été', true],
  ['C:\\a', 'C:\\', true],
  ['C:\\', 'C:\\', false],
  ['c:\\A', 'C:\\a', false],
  ['C:\\ab\\c', 'C:\\a', false],
  ['D:\\a\\b', 'C:\\a', false],
  ['\\\\nas\\share\\a', '\\\\NAS\\share\\', true],
  ['\\\\nas\\share\\a', '\\\\nas\\share', true],
  ['\\\\nas\\share2\\a', '\\\\nas\\share', false],
])('on Windows, %s is inside %s: %s', (path, folder, answer) => {
  expect(isInside(path, folder, win32)).toBe(answer);
});

test.each([
  ['/', posix],
  ['/a', posix],
  ['/a\\', posix],
  ['C:\\', win32],
  ['C:\\a', win32],
  ['\\\\nas\\share', win32],
  ['\\\\nas\\share\\', win32],
])('a child of %s is joined as the system joins it', (folder, system) => {
  expect(childPath(folder, 'x', system)).toBe(system.join(folder, 'x'));
});
