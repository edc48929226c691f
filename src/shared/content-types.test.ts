import { expect, test } from 'vitest';
import { CONTENT_TYPES, groupOfName, TYPE_GROUPS } from './content-types';

const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);

test('no name is both a type and a group', () => {
  expect(repeated([...TYPE_GROUPS, ...CONTENT_TYPES.map(({ id }) => id)])).toEqual([]);
});

test('each extension has one owner, and only owned ones are borrowed', () => {
  const owned = CONTENT_TYPES.flatMap(({ extensions }) => extensions);
  expect(repeated(owned)).toEqual([]);
  expect(owned).toEqual(expect.arrayContaining(CONTENT_TYPES.flatMap(({ alsoNamed }) => alsoNamed)));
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
