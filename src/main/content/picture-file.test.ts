import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { describePicture, PART_BYTES, readPicturePart } from './picture-file';
import { SAMPLES } from './testing/samples';

const fileWith = (content) => join(tempTree({ 'a.txt': content }), 'a.txt');
const drawing = (inner) => `<svg xmlns="http://www.w3.org/2000/svg">${inner}</svg>`;

test('a picture is known by its content, and read in parts', () => {
  const bytes = Buffer.concat([SAMPLES.png, Buffer.alloc(PART_BYTES, 'pixels')]);
  const path = fileWith(bytes);
  const { head, ...facts } = describePicture(path);
  expect(facts).toEqual({ mediaType: 'image/png', size: bytes.length, taken: null });
  expect(bytes.subarray(0, 128 * 1024).equals(head)).toBe(true);
  expect(Buffer.concat([readPicturePart(path, 0), readPicturePart(path, PART_BYTES)]).equals(bytes)).toBe(true);
});

test('the head of a JPEG ends where its pixels begin, unless its headers are garbled', () => {
  const headers = Buffer.from('ffd8' + 'ffe000040000' + 'ffda00040000', 'hex');
  const headOf = (start) => describePicture(fileWith(Buffer.concat([start, Buffer.alloc(PART_BYTES, 1)]))).head;
  expect(headOf(headers)).toHaveLength(headers.length);
  expect(headOf(headers.subarray(0, 8))).toHaveLength(128 * 1024);
});

test('what would stall the window, or cannot be drawn, is not sent', () => {
  const huge = fileWith(SAMPLES.jpg);
  truncateSync(huge, 100_000_001);
  const levels = [...Array(9).keys()].map((n) => `<g id="g${n + 1}">${`<use href="#g${n}"/>`.repeat(9)}</g>`);
  const others = [SAMPLES.heic, drawing('<path/>'.repeat(50_000)), drawing(levels.join(''))].map(fileWith);
  expect([huge, ...others].map((path) => describePicture(path).problem)).toEqual([
    'It is too large to show',
    'This format cannot be shown here',
    'It is too large to show',
    'It is too intricate to show',
  ]);
});

test('a drawing may repeat a plain shape, as a chart does', () => {
  const chart = drawing(`<path id="dot"/>${'<use href="#dot"/>'.repeat(500)}`);
  expect(describePicture(fileWith(chart))).toMatchObject({ mediaType: 'image/svg+xml' });
});

test('only a regular file is read', () => {
  const root = tempTree({ a: SAMPLES.png, link: { link: 'a' } });
  expect(() => readPicturePart(join(root, 'link'), 0)).toThrow('not a regular file');
});
