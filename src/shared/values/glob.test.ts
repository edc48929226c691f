import fc from 'fast-check';
import { expect, test } from 'vitest';
import { globSource } from './glob';

const matches = (glob, text) => new RegExp(`^${globSource(glob)}$`, 'su').test(text);

test.each([
  ['*.txt', ['a.txt', '.txt', '.hidden.txt', 'new\nline.txt'], ['a.txt.bak', 'atxt', 'a/b.txt']],
  ['?', ['a', '.', '😀'], ['', 'ab', '/']],
  ['[a-c]x', ['ax', 'cx'], ['dx', '-x']],
  ['[!a-c]', ['d', '!'], ['a', '/']],
  ['[^a]', ['b'], ['a']],
  ['[]a]', [']', 'a'], ['b']],
  ['[[]1]', ['[1]'], ['1']],
  ['[*?.]', ['*', '?', '.'], ['a']],
  ['[-_.]', ['-', '_', '.'], ['a']],
  ['[a\\-z]', ['a', '-', 'z'], ['m', '\\']],
  ['[\\[\\]]', ['[', ']'], ['\\]', '[]']],
  ['[\\\\]', ['\\'], ['a']],
  ['*.{jpg,png}', ['a.jpg', 'a.png'], ['a.gif', 'png']],
  ['{a,b{c,d}}', ['a', 'bc', 'bd'], ['b', 'ac']],
  ['a{, copy}', ['a', 'a copy'], ['acopy']],
  ['a,b}', ['a,b}'], ['a']],
  ['\\{*\\}', ['{1-2}'], ['1-2']],
  ['\\*', ['*'], ['a']],
  ['* (1).jpg', ['holiday (1).jpg'], ['holiday 1.jpg']],
  ['!a|b+$^', ['!a|b+$^'], ['b', '!a']],
  ['**', ['a', 'a/b/c'], []],
  ['**/x', ['x', 'a/x', '.a/b/x'], ['ax', 'x/a']],
  ['a/**', ['a', 'a/b', 'a/b/c'], ['ab', 'b/a']],
  ['a/**/b', ['a/b', 'a/x/b', 'a/x/y/b'], ['ab', 'a/xb']],
  ['**/a/**', ['a', 'x/a', 'a/y', 'x/a/y/z'], ['xa/y', 'x/ay']],
  ['{a/**,**/b}', ['a/x/y', 'x/y/b'], ['x/a']],
  ['a**b', ['ab', 'axb'], ['a/b']],
  ['*/*', ['a/b'], ['a', 'a/b/c']],
])('%s', (glob, accepted, refused) => {
  expect([...accepted, ...refused].filter((text) => matches(glob, text))).toEqual(accepted);
});

test.each([
  ['[abc', 'a [ that is not closed'],
  ['[]', 'a [ that is not closed'],
  ['*.{jpg,png', 'a { that is not closed'],
  ['{*}.tmp', 'without a comma'],
  ['{1..3}', 'without a comma'],
  ['{a,{b}}', 'without a comma'],
  ['[[:digit:]]*', 'a named class'],
])('%s is refused: %s', (glob, cause) => {
  expect(() => globSource(glob)).toThrow(cause);
});

test('a backslash makes any character stand for itself, in a set too', () => {
  const property = fc.property(fc.string({ unit: 'grapheme-ascii', minLength: 1 }), (text) => {
    const escaped = text.replace(/./gs, '\\$&');
    expect([matches(escaped, text), matches(escaped, `${text}x`)]).toEqual([true, false]);
    for (const character of `${text}m-^`.replaceAll('/', '')) {
      expect(matches(`[${escaped}]`, character)).toBe(text.includes(character));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
