import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { Entry } from '../walker/entry';
import { decodePath, encodePath, fsPath } from './raw-path';

// Evenly random bytes would seldom come near a valid sequence. The low half of 💩 is also the escape of byte A9.
const PIECES = ['61', 'c3a9', 'e9', 'a9', 'e282', 'f09f92a9', 'f09f', 'efbfbd', 'efbbbf', 'eda0bd', 'edb2a9', 'c0af'];
const piece = fc.oneof(
  fc.constantFrom(...PIECES).map((hex) => Buffer.from(hex, 'hex')),
  fc.integer({ min: 0x30, max: 0xff }).map((byte) => Buffer.of(byte)),
);
const name = fc.array(piece, { minLength: 1 }).map((pieces) => Buffer.concat(pieces));

test('any bytes come back exactly, through JSON too, and valid UTF-8 is the plain string', () => {
  const property = fc.property(name, (bytes) => {
    const path = decodePath(bytes);
    expect(encodePath(JSON.parse(JSON.stringify(path)))).toEqual(bytes);
    expect(fsPath(path)).toEqual(isUtf8(bytes) ? bytes.toString() : bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('only the bad bytes of a name are escaped', () => {
  expect(decodePath(Buffer.concat([Buffer.from('é💩'), Buffer.of(0xe9), Buffer.from('.txt')]))).toBe('é💩\udce9.txt');
});

test.runIf(process.platform === 'linux')('every listed name opens its own file', () => {
  const root = tempTree();
  const names = new Set(fc.sample(name, { seed: 1, numRuns: 200 }).map((bytes) => bytes.toString('hex')));
  for (const hex of names) writeFileSync(Buffer.concat([Buffer.from(`${root}/`), Buffer.from(hex, 'hex')]), hex);
  const entries = Entry.at(root, 'folder').children();
  expect(new Set(entries.map(({ path }) => readFileSync(fsPath(path), 'utf8')))).toEqual(names);
});
