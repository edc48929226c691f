import { crc32 } from 'node:zlib';

/** EXIF data that holds only the date taken, such as `2019:07:14 10:30:00`. */
function exifOf(taken: string): Buffer {
  const entry = (tag, type, count, value) =>
    `0001${tag}${type}${[count, value].map((number) => number.toString(16).padStart(8, '0')).join('')}00000000`;
  const directories = entry('8769', '0004', 1, 26) + entry('9003', '0002', taken.length + 1, 44);
  return Buffer.concat([Buffer.from(`4d4d002a00000008${directories}`, 'hex'), Buffer.from(`${taken}\0`)]);
}

/** The headers of a JPEG. `filler` tells two photos of one date apart. */
export function datedJpeg(taken: string, filler = ''): Buffer {
  const segment = Buffer.concat([Buffer.from('\0\0Exif\0\0'), exifOf(taken)]);
  segment.writeUInt16BE(segment.length);
  return Buffer.concat([Buffer.from('ffd8ffe1', 'hex'), segment, Buffer.from('ffd9', 'hex'), Buffer.from(filler)]);
}

/** A PNG whose EXIF data comes after this many bytes of pixels. */
export function datedPng(taken: string, pixelBytes: number): Buffer {
  const chunk = (type, data) => {
    const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    framed.writeUInt32BE(data.length);
    framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
    return framed;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from('00000001000000010802000000', 'hex')),
    chunk('IDAT', Buffer.alloc(pixelBytes)),
    chunk('eXIf', exifOf(taken)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
