import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { KeptPaths } from './kept-paths';

test.each([
  ['/a/b', 'kept'],
  ['/a/b/c/d', 'kept'],
  ['/a', 'holds-kept'],
  ['/', 'holds-kept'],
  ['/a/bc', null],
  ['/a/B', null],
  ['/a/c', null],
])('with /a/b on the list, %s is %s', (path, state) => {
  expect(new KeptPaths(['/a/b'], false, posix).stateOf(path)).toBe(state);
});

test('where the system ignores case and the form of accents, so does the list', () => {
  expect(new KeptPaths(['C:\\Work\\Tax'], true, win32).stateOf('c:\\work\\TAX\\a.pdf')).toBe('kept');
  expect(new KeptPaths(['\\\\nas\\share\\Tax'], true, win32).stateOf('\\\\NAS\\share\\')).toBe('holds-kept');
  expect(new KeptPaths(['/R\u00e9sum\u00e9'], true, posix).stateOf('/re\u0301sume\u0301')).toBe('kept');
});
