import { expect, test } from 'vitest';
import { counted, visible } from './text';

test.each([
  ['new\nline\t', 'new␊line␉'],
  ['\u001b[2J', '␛[2J'],
  ['\u007f\u009b', '‹U+007F›‹U+009B›'],
  ['a\u202egnp.exe', 'a‹U+202E›gnp.exe'],
  ['a\u200b\u2028\ufeff', 'a‹U+200B›‹U+2028›‹U+FEFF›'],
  ['caf\udce9', 'caf‹E9›'],
])('%j is shown as %s', (name, shown) => {
  expect(visible(name)).toBe(shown);
});

test.each(['cafe\u0301 <b>', 'שלום', 'می\u200cخواهم', '👩\u200d💻', '💩'])('%s is shown as it is', (name) => {
  expect(visible(name)).toBe(name);
});

test('counts are grouped, with the right form of their noun', () => {
  expect([0, 1, 999, 1000, 1_234_567].map((count) => counted(count, 'match', 'matches'))).toEqual([
    '0 matches',
    '1 match',
    '999 matches',
    '1,000 matches',
    '1,234,567 matches',
  ]);
});
