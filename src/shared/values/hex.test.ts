import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatHex, parseHex, parseOffset } from './hex';

test.each([
  'CAFEBABE',
  'ca fe ba be',
  'cafe babe\n',
  '0xCAFEBABE',
  '0xCA, 0xFE, 0XBA,0xBE',
  '\\xCA\\xFE\\xBA\\xBE',
  'ca:fe:ba:be',
  'CA-FE-BA-BE',
])('%j is four bytes', (value) => {
  expect(parseHex(value)).toEqual([0xca, 0xfe, 0xba, 0xbe]);
});

test('?? is any byte, and a zero before 0x is not lost', () => {
  expect(parseHex('52 ?? 46??')).toEqual([0x52, null, 0x46, null]);
  expect(parseHex('0x100x00')).toEqual([0x10, 0]);
});

test.each(['CAF', 'C A', '0xA, 0xB', 'C?', '?', 'PK', '%PDF', '-01'])('%j is not hex', (value) => {
  expect(() => parseHex(value)).toThrow('is not hex');
});

test.each(['', ' ', '0x'])('%j has no bytes', (value) => {
  expect(() => parseHex(value)).toThrow('at least one byte');
});

test('what is shown can be typed back', () => {
  const property = fc.property(fc.uint8Array({ minLength: 1 }), (bytes) => {
    expect(parseHex(formatHex(bytes))).toEqual([...bytes]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([257, '257', ' 257 ', '0257', '0x101', '0X101'])('the offset %j is 257', (value) => {
  expect(parseOffset(value)).toBe(257);
});

test.each([
  [-1, 'negative'],
  ['-0x10', 'negative'],
  [1.5, 'not an offset'],
  ['', 'not an offset'],
  ['1e3', 'not an offset'],
  ['FF', 'not an offset'],
  ['9007199254740993', 'not an offset'],
])('the offset %j is refused: %s', (value, cause) => {
  expect(() => parseOffset(value)).toThrow(cause);
});
