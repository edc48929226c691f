import { expect, test } from 'vitest';
import { offsetAt, offsetShowing, scrollScale } from './scroll-scale';

const ROW = 32;
const VIEWPORT = 500;
const CHROMIUM_LIMIT_AT_4X = 33_554_428 / 4;

test('a short list scrolls pixel for pixel', () => {
  expect(offsetAt(123, scrollScale(1000 * ROW, VIEWPORT))).toBe(123);
});

test.each([100_000, 1_048_577, 10_000_000])('both ends of %i rows are reached exactly', (rows) => {
  const scale = scrollScale(rows * ROW, VIEWPORT);
  expect(scale.height).toBeLessThan(CHROMIUM_LIMIT_AT_4X);
  expect(offsetAt(0, scale)).toBe(0);
  // On a dense screen the browser can stop a fraction of a pixel short.
  expect(offsetAt(scale.height - VIEWPORT - 0.5, scale) + VIEWPORT).toBe(rows * ROW);
});

test('a row is brought into view by the shortest way', () => {
  expect([0, 12, 40].map((row) => offsetShowing(row, ROW, 320, VIEWPORT))).toEqual([0, 320, 41 * ROW - VIEWPORT]);
});
