import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { respell } from '../../shared/sweep-spelling';
import { ValueError } from '../../shared/values/value-error';
import { tempTree } from '../../testing/fixtures';
import { formatSweepFile, parseSweepFile, readSweepFile } from './sweep-file';

const SWEEP = { version: 1, name: 'Café 写真 🧹', files: { rule: 'size', atLeast: '1 MB' } } as const;
const TEXT = formatSweepFile(SWEEP);

const parse = (content) => parseSweepFile(Buffer.from(content));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)).buffer);

describe('a file reads the same', () => {
  test.each([
    ['as UTF-8', TEXT],
    ['with a BOM', `\ufeff${TEXT}`],
    ['with comments', `// mine\r\n${TEXT.replace(',', ', /* "a": 1, */ // b')}// end`],
    ['with trailing commas', TEXT.replace(/\n *\}/g, ',$&')],
    ['with CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['with CR and tabs', TEXT.replaceAll('\n', '\r\t')],
    ['as UTF-16 with a BOM', utf16(`\ufeff${TEXT}`)],
    ['as big-endian UTF-16 with a BOM', utf16(`\ufeff${TEXT}`).swap16()],
    ['as UTF-16 without one', utf16(TEXT)],
    ['as big-endian UTF-16 without one', utf16(`\r\n${TEXT}`).swap16()],
  ])('%s', (_, content) => {
    expect(parse(content)).toEqual(SWEEP);
  });
});

test('the words of the format are read in any case, and what users typed is left alone', () => {
  const sweepWith = ([any, name, startsWith, is, readOnly, artefact], types) => ({
    version: 1,
    name: 'ANY // "x",]',
    enter: {
      rule: any,
      of: [
        { rule: name, match: startsWith, values: ['JPEG'] },
        { rule: is, what: readOnly },
        { rule: is, what: artefact },
        { rule: 'type', values: types },
      ],
    },
  });
  const typed = sweepWith(
    ['ANY', 'Name', 'starts with', 'IS', 'read-only', 'Artifact'],
    ['JPEG', '.PNG', 'Videos', 'ps'],
  );
  expect(parse(JSON.stringify(typed))).toEqual(
    sweepWith(['any', 'name', 'startsWith', 'is', 'readOnly', 'artefact'], ['jpg', 'png', 'video', 'ps']),
  );
});

describe('a file is refused', () => {
  test.each([
    ['in a code page', Buffer.from(TEXT, 'latin1'), 'line 3 is not UTF-8; save the file as UTF-8'],
    ['as UTF-32', utf32(`\ufeff${TEXT}`), 'not UTF-8 or UTF-16'],
    ['as big-endian UTF-32', utf32(TEXT).swap32(), 'not UTF-8 or UTF-16'],
    ['as UTF-16 that is cut short', utf16(TEXT).subarray(0, -1), 'ends in the middle of a character'],
    ['with no bytes', '', 'it is empty'],
    ['with only a BOM', utf16('\ufeff'), 'it is empty'],
    ['with endless nesting', '['.repeat(500_000), 'nested more than 32 levels'],
  ])('%s', (_, content, cause) => {
    expect(() => parse(content)).toThrow(cause);
  });

  test.each([
    ['{\r\n"version": 1\r\n"name": "a"}', 'line 3, column 1: not valid JSON: comma expected at "name"'],
    ['{"version": 1', 'line 1, column 14: not valid JSON: close brace expected at the end'],
    ['{"version": 1} {}', 'column 16: not valid JSON: end of file expected'],
    ['{version: 1}', 'column 2: not valid JSON: invalid symbol at version'],
    ['{"version": 1,,}', 'column 15: not valid JSON'],
    ['{"version": 1} /* mine', 'unexpected end of comment'],
    ['// only this', 'value expected at the end'],
    ['{"version": 1, "__proto__": {"files": false}}', '__proto__: unknown key'],
    [
      '{"version": 1, "files": {"rule": "TYPE", "values": ["NEF"]}}',
      '"NEF" is not a type id or a group of types; try "tif"',
    ],
    ['{“version”: 1}', 'use straight double quotes'],
    ["{'version': 1}", 'use straight double quotes'],
    ['{\u00a0"version": 1}', 'column 2: not valid JSON: this is a special space'],
    ['# mine\n{"version": 1}', 'start a comment with //'],
    ['{"name": "Ann\'s \\d+"}', 'write each backslash as \\\\'],
    ['{"name": "C:\\users"}', 'write each backslash as \\\\'],
    ['{"version": 1, "files": true, "files": false}', 'files: given twice'],
    ['{"files": {"of": [true, {"below": 1, "b\\u0065low": 2}]}}', 'files.of[1].below: given twice'],
    ['{"version": 2, "future": true}', 'version: 2 is newer'],
    ['{"version": 1, "file": true}', 'file: unknown key'],
  ])('%j: %s', (text, cause) => {
    expect(() => parse(text)).toThrow(cause);
  });
});

test('32 levels of groups are read, and the 33rd is refused at its place', () => {
  const nested = (levels) => `{"version":1,"files":${'{"rule":"any","of":['.repeat(levels)}true${']}'.repeat(levels)}}`;
  expect(parse(nested(32))).toEqual(JSON.parse(nested(32)));
  expect(() => parse(nested(33))).toThrow(/^files(\.of\[0\]){32}: groups are nested/);
});

test('the limit is 1 MB exactly', () => {
  expect(parse('{"version":1}'.padEnd(1_000_000))).toEqual({ version: 1 });
  expect(() => parse('{"version":1}'.padEnd(1_000_001))).toThrow('larger than 1 MB');
});

test('a sweep that would pass the limit only by its indentation is written without', () => {
  const withValues = (count) => ({ version: 1, files: { rule: 'extension', values: Array(count).fill('a') } }) as const;
  expect(parse(formatSweepFile(withValues(100_000)))).toEqual(withValues(100_000));
  expect(() => formatSweepFile(withValues(250_000))).toThrow('larger than 1 MB');
});

test('a damaged file is read as JavaScript reads it, or refused with a message for the user', () => {
  const insert = fc.string({ unit: fc.constantFrom(...'{}[]",:\\/*0-.eu \t\n\v\f\0\u00a0\u2028\ufeff'), maxLength: 2 });
  const property = fc.property(fc.integer({ min: 4, max: TEXT.length }), fc.nat(2), insert, (at, cut, added) => {
    const text = (TEXT.slice(0, at) + added + TEXT.slice(at + cut)).toWellFormed();
    let sweep;
    try {
      sweep = parse(text);
    } catch (error) {
      return void expect(error).toBeInstanceOf(ValueError);
    }
    const expected = structuredClone(runInNewContext(`(${text}\n)`));
    respell(expected);
    expect(sweep).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  ['missing', 'No such file'],
  ['folder', 'It is a folder'],
  ['huge', 'it is larger than 1 MB'],
  ['bad', 'maxDepth: 0 is not a whole number'],
])('reading names the path and the cause: %s', async (name, cause) => {
  const root = tempTree({ 'folder/': '', huge: '', bad: '{"version":1,"maxDepth":0}' });
  truncateSync(join(root, 'huge'), 5e9);
  await expect(readSweepFile(join(root, name))).rejects.toThrow(`${join(root, name)}: ${cause}`);
});
