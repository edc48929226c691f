import { expect, test } from 'vitest';
import { dateTaken } from './date-taken';
import { datedJpeg, datedPng } from './testing/dated-photos';

const takenOf = (bytes) => dateTaken({ size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) });

test("the date taken is the camera's clock, in any time zone", () => {
  expect(takenOf(datedJpeg('2019:12:31 23:59:58'))).toBe(new Date(2019, 11, 31, 23, 59, 58).getTime());
  expect(takenOf(datedJpeg('2019-01-01T00:30'))).toBe(new Date(2019, 0, 1, 0, 30).getTime());
});

test('it is found after the pixels', () => {
  expect(takenOf(datedPng('2021:03:04 05:06:07', 1_000_000))).toBe(new Date(2021, 2, 4, 5, 6, 7).getTime());
});

test.each(['0000:00:00 00:00:00', '    :  :     :  :  ', '2019:02:31 10:00:00', 'yesterday'])(
  '%j is no date',
  (text) => {
    expect(takenOf(datedJpeg(text))).toBeNull();
  },
);

test('a photo that is cut short, and what is no photo, has none', () => {
  const photo = datedJpeg('2019:07:14 10:30:00');
  for (let length = 0; length < 56; length++) expect(takenOf(photo.subarray(0, length))).toBeNull();
  expect(takenOf(Buffer.from('2019:07:14 10:30:00'))).toBeNull();
});
