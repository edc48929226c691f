import { expect, test } from 'vitest';
import { CONTENT_TYPES, groupOfName, MAGIC_PRESETS, TYPE_GROUPS } from './content-types';
import { parseHex } from './values/hex';

const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);

test('no name is both a type and a group, and no two presets share a label', () => {
  expect(repeated([...TYPE_GROUPS, ...CONTENT_TYPES.map(({ id }) => id)])).toEqual([]);
  expect(repeated(MAGIC_PRESETS.map(({ label }) => label))).toEqual([]);
});

test('each extension has one owner, and only owned ones are borrowed', () => {
  const owned = CONTENT_TYPES.flatMap(({ extensions }) => extensions);
  expect(repeated(owned)).toEqual([]);
  expect(owned).toEqual(expect.arrayContaining(CONTENT_TYPES.flatMap(({ alsoNamed }) => alsoNamed)));
});

test('the presets hold the classic signatures, as a magic rule accepts them', () => {
  expect(MAGIC_PRESETS).toContainEqual({ label: 'Java class', offset: 0, hex: 'CA FE BA BE' });
  expect(MAGIC_PRESETS).toContainEqual({ label: 'tar archive', offset: 257, hex: '75 73 74 61 72', text: 'ustar' });
  expect(MAGIC_PRESETS).toContainEqual({ label: 'XML data', offset: 0, hex: '3C 3F 78 6D 6C', text: '<?xml' });
  for (const { hex } of MAGIC_PRESETS) expect(parseHex(hex)).toHaveLength(hex.split(' ').length);
});

test.each([
  ['IMG_1.JPG', 'image'],
  ['talk.ogv', 'video'],
  ['notes.txt', 'document'],
  ['backup.tar.gz', 'archive'],
  ['feed.xml', 'data'],
  ['main.ts', null],
  ['a.constructor', null],
  ['zip', null],
])('guesses the group of %s', (name, group) => {
  expect(groupOfName(name)).toBe(group);
});
