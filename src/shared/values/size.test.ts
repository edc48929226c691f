import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSize, parseSize } from './size';

test.each([
  [0, 0],
  [1500, 1500],
  ['1500', 1500],
  ['1 byte', 1],
  ['12 B', 12],
  ['500kb', 500_000],
  ['1.5 GB', 1_500_000_000],
  ['1,5 GB', 1_500_000_000],
  ['1,25 GB', 1_250_000_000],
  ['1,2345 MB', 1_234_500],
  ['1.500 MB', 1_500_000],
  ['.5g', 500_000_000],
  ['10M', 10_000_000],
  ['2 TB', 2e12],
  ['1 KiB', 1024],
  ['2 MiB', 2 * 2 ** 20],
  ['3 GiB', 3 * 2 ** 30],
  ['1 tib', 2 ** 40],
  ['1.1 kB', 1100],
  ['0.1 KiB', 103],
  ['2 gigabytes', 2e9],
  ['100 MByte', 1e8],
  ['  100\u00a0MB\t', 1e8],
  ['1 500 000', 1_500_000],
  ['1,000,000', 1e6],
  ['1.000.000 bytes', 1e6],
  ['1’000’000', 1e6],
  ['1_000_000', 1e6],
  ['10,00,000', 1e6],
  ['1,500', 1500],
  ['2,000,000 kB', 2e9],
  ['1,000.5 MB', 1_000_500_000],
  ['1.000,5 MB', 1_000_500_000],
  ['1 000,500 MB', 1_000_500_000],
  ['0,500 GB', 5e8],
  ['1\u202f500 MB', 1.5e9],
])('%j is %i bytes', (value, bytes) => {
  expect(parseSize(value)).toBe(bytes);
});

test.each([
  ['1,500 MB', 'ambiguous'],
  ['250,000k', 'ambiguous'],
  ['1,000,00', 'not a size'],
  ['1.000.00 MB', 'not a size'],
  ['1.5', 'needs a unit'],
  ['100.000', 'needs a unit'],
  ['10 MX', '"10 MX" is not a size'],
  ['10 Mbit', 'not a size'],
  ['MB', 'not a size'],
  ['-5 MB', 'not a size'],
  ['>5 MB', 'not a size'],
  ['1 5 MB', 'not a size'],
  ['10² MB', 'not a size'],
  ['1e6', 'not a size'],
  [' ', 'enter a size'],
  ['99999 TB', 'too large'],
  [-1, '0 or more'],
  [1.5, 'whole number'],
])('%j is refused: %s', (value, cause) => {
  expect(() => parseSize(value)).toThrow(cause);
});

test('decimals are exact to the byte', () => {
  const property = fc.property(fc.nat(99_999), fc.integer({ min: 0, max: 3 }), (hundredths, unit) => {
    expect(parseSize(`${(hundredths / 100).toFixed(2)} ${'kMGT'[unit]}B`)).toBe(hundredths * 10 * 1000 ** unit);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  [0, '0 B'],
  [999, '999 B'],
  [1000, '1.0 kB'],
  [99_949, '99.9 kB'],
  [99_960, '100 kB'],
  [999_499, '999 kB'],
  [999_500, '1.0 MB'],
  [4.1e9, '4.1 GB'],
  [2e15, '2.0 PB'],
])('%i bytes are shown as %s', (bytes, text) => {
  expect(formatSize(bytes)).toBe(text);
});
