import { expect, test } from 'vitest';
import { FreeNames, numberedName } from './names';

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
