import { crc32, deflateSync } from 'node:zlib';

const WIDTH = 480;
const HEIGHT = 300;

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

function png(header, pixels) {
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(pixels)), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

const mix = (from, to, share) => from.map((value, at) => value + (to[at] - value) * share);

function colourAt(x, y, seed) {
  for (let hill = 3; hill >= 0; hill--) {
    const ridge = 150 + hill * 34 + 18 * Math.sin(x / (70 - hill * 9) + seed + hill * 2) + 6 * Math.sin(x / 23 + hill);
    if (y > ridge) return mix([126, 104, 150], [22, 40, 66], hill / 3);
  }
  if (Math.hypot(x - 320, y - 120) < 28) return [255, 240, 205];
  return mix([86, 128, 190], [255, 186, 130], Math.min(1, y / 170));
}

/** A real PNG of hills at sunset, which differs with the seed. */
export function landscape(seed) {
  const pixels = Buffer.alloc(HEIGHT * (1 + WIDTH * 3));
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) pixels.set(colourAt(x, y, seed), y * (1 + WIDTH * 3) + 1 + x * 3);
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(WIDTH);
  header.writeUInt32BE(HEIGHT, 4);
  return png(header, pixels);
}

/** A small and valid PNG that would take 1.6 GB once decoded. */
export function hugePicture() {
  const side = 20_000;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
  header.writeUInt32BE(side);
  header.writeUInt32BE(side, 4);
  return png(header, Buffer.alloc(side * (1 + side / 8)));
}
