import { expect, test } from 'vitest';
import { describeRule, describeSweep } from './describe';

const hidden = { rule: 'is', what: 'hidden' };
const big = { rule: 'size', atLeast: 2_000_000 };
const none = (...of) => ({ rule: 'none', of });

test.each([
  [none(hidden, big), 'it is not hidden and its size is not at least 2.0 MB'],
  [none({ rule: 'all', of: [hidden, big] }), 'it is not hidden or its size is not at least 2.0 MB'],
  [none(none(hidden)), 'it is hidden'],
  [
    { rule: 'all', of: [big, { rule: 'any', of: [hidden, { rule: 'magic', text: 'ustar', offset: 257 }] }] },
    'its size is at least 2.0 MB, and (it is hidden or it has “ustar” at offset 257)',
  ],
])('%j', (rule, text) => {
  expect(describeRule(rule)).toBe(text);
});

test('every option of a sweep is mentioned', () => {
  const options = { duplicates: true, maxDepth: 2, followLinks: true, stayOnDisk: true, maxResults: 5 };
  expect(describeSweep({ version: 1, enter: none(hidden), stopWhen: big, ...options })).toBe(
    'Lists every file. Keeps only files that have an identical twin. Looks in a folder only if it is not hidden. ' +
      'Goes at most 2 levels deep. Follows links to folders. Stays on the same disk. ' +
      'Stops at an item if its size is at least 2.0 MB. Stops after 5 results.',
  );
});

test('a long rule is counted, not spelled out', () => {
  const folders = { rule: 'any', of: Array(9).fill(hidden) };
  expect(describeSweep({ version: 1, files: false, folders })).toBe('Lists a whole folder as 9 rules decide.');
});
